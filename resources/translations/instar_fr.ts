<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en_GB">
<context>
    <name>Core</name>
    <message>
        <source>An equations model has no projection matrix to analyse.</source>
        <translation>Un modèle d’équations n’a pas de matrice de projection à analyser.</translation>
    </message>
    <message>
        <source>{0} must be square: the length of row {1} is {2}, not {3}.</source>
        <translation>La matrice {0} doit être carrée&#xa0;: la longueur de la ligne {1} est {2}, et non {3}.</translation>
    </message>
    <message>
        <source>Row {0}, column {1} of {2} is not a finite number.</source>
        <translation>La ligne {0}, colonne {1} de {2} n’est pas un nombre fini.</translation>
    </message>
    <message>
        <source>Row {0}, column {1} of {2} is {3}, but a rate cannot be negative.</source>
        <translation>La ligne {0}, colonne {1} de {2} vaut {3}, mais un taux ne peut pas être négatif.</translation>
    </message>
    <message>
        <source>U and F must have the same number of rows, not {0} and {1}.</source>
        <translation>U et F doivent avoir le même nombre de lignes, et non {0} et {1}.</translation>
    </message>
    <message>
        <source>The number of stage names must be {0}, not {1}.</source>
        <translation>Le nombre de noms de stades doit être {0}, et non {1}.</translation>
    </message>
    <message>
        <source>Stage {0}</source>
        <translation>Stade {0}</translation>
    </message>
    <message>
        <source>An equations model has no steps. Choose the end of its run instead.</source>
        <translation>Un modèle d’équations n’a pas de pas de temps. Choisissez plutôt la fin de sa simulation.</translation>
    </message>
    <message>
        <source>A matrix model runs in steps, and always starts at step 0.</source>
        <translation>Un modèle matriciel avance par pas, et commence toujours au pas 0.</translation>
    </message>
    <message>
        <source>A matrix model runs in steps. Choose their number instead of an end.</source>
        <translation>Un modèle matriciel avance par pas. Choisissez leur nombre plutôt qu’une fin.</translation>
    </message>
    <message>
        <source>The first model</source>
        <translation>Le premier modèle</translation>
    </message>
    <message>
        <source>the second</source>
        <translation>le second</translation>
    </message>
    <message>
        <source>A matrix model has no differential equations to analyse.</source>
        <translation>Un modèle matriciel n’a pas d’équations différentielles à analyser.</translation>
    </message>
    <message>
        <source>Western (Windows-1252)</source>
        <translation>Occidental (Windows-1252)</translation>
    </message>
    <message>
        <source>Western (Macintosh)</source>
        <translation>Occidental (Macintosh)</translation>
    </message>
    <message>
        <source>Western (DOS)</source>
        <translation>Occidental (DOS)</translation>
    </message>
    <message>
        <source>Central European (Windows-1250)</source>
        <translation>Europe centrale (Windows-1250)</translation>
    </message>
    <message>
        <source>Central European (ISO 8859-2)</source>
        <translation>Europe centrale (ISO 8859-2)</translation>
    </message>
    <message>
        <source>Baltic (Windows-1257)</source>
        <translation>Balte (Windows-1257)</translation>
    </message>
    <message>
        <source>Turkish (Windows-1254)</source>
        <translation>Turc (Windows-1254)</translation>
    </message>
    <message>
        <source>Cyrillic (Windows-1251)</source>
        <translation>Cyrillique (Windows-1251)</translation>
    </message>
    <message>
        <source>Cyrillic (KOI8-R)</source>
        <translation>Cyrillique (KOI8-R)</translation>
    </message>
    <message>
        <source>Cyrillic (DOS)</source>
        <translation>Cyrillique (DOS)</translation>
    </message>
    <message>
        <source>Greek (Windows-1253)</source>
        <translation>Grec (Windows-1253)</translation>
    </message>
    <message>
        <source>Hebrew (Windows-1255)</source>
        <translation>Hébreu (Windows-1255)</translation>
    </message>
    <message>
        <source>Arabic (Windows-1256)</source>
        <translation>Arabe (Windows-1256)</translation>
    </message>
    <message>
        <source>Thai (Windows-874)</source>
        <translation>Thaï (Windows-874)</translation>
    </message>
    <message>
        <source>Japanese (Shift JIS)</source>
        <translation>Japonais (Shift JIS)</translation>
    </message>
    <message>
        <source>Japanese (EUC-JP)</source>
        <translation>Japonais (EUC-JP)</translation>
    </message>
    <message>
        <source>Simplified Chinese (GB 18030)</source>
        <translation>Chinois simplifié (GB 18030)</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>Chinois traditionnel (Big5)</translation>
    </message>
    <message>
        <source>Korean (EUC-KR)</source>
        <translation>Coréen (EUC-KR)</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>indéfini</translation>
    </message>
    <message>
        <source>infinite</source>
        <translation>infini</translation>
    </message>
    <message>
        <source>&quot;{0}&quot;</source>
        <translation>«&#xa0;{0}&#xa0;»</translation>
    </message>
    <message>
        <source>Did you mean {0}?</source>
        <translation>Vouliez-vous dire {0}&#x202f;?</translation>
    </message>
    <message>
        <source>Instar reads model files, tables in text and .xlsx workbooks.</source>
        <translation>Instar lit les fichiers de modèle, les tableaux au format texte et les classeurs .xlsx.</translation>
    </message>
    <message>
        <source>This is not text: it is broken UTF-16.</source>
        <translation>Ce n’est pas du texte&#xa0;: c’est de l’UTF-16 corrompu.</translation>
    </message>
    <message>
        <source>Line {0}: The file is marked as UTF-8, but this line is not. Save it again as UTF-8.</source>
        <translation>Ligne {0}&#xa0;: Le fichier est marqué UTF-8, mais cette ligne ne l’est pas. Réenregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>The text is larger than the limit of 20 MB.</source>
        <translation>Le texte dépasse la limite de 20 Mo.</translation>
    </message>
    <message>
        <source>This is not text: it is nearly all symbols.</source>
        <translation>Ce n’est pas du texte&#xa0;: il n’y a presque que des symboles.</translation>
    </message>
    <message>
        <source>This is not text: line {0} has a control character.</source>
        <translation>Ce n’est pas du texte&#xa0;: la ligne {0} contient un caractère de contrôle.</translation>
    </message>
    <message>
        <source>The text is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.</source>
        <translation>Le texte n’est pas en UTF-8 et a été lu en Windows-1252. Si des noms semblent faux, enregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>The text cannot be read as {0}.</source>
        <translation>Le texte ne peut pas être lu en {0}.</translation>
    </message>
    <message>
        <source>At step {0}: {1}</source>
        <translation>Au pas {0}&#xa0;: {1}</translation>
    </message>
    <message>
        <source>The draw was {0}.</source>
        <translation>Le tirage a donné {0}.</translation>
    </message>
    <message>
        <source>A normal distribution has no bounds: choose beta for a share, lognormal for a number, or a smaller sd.</source>
        <translation>Une loi normale n’a pas de bornes&#xa0;: choisissez bêta pour une proportion, log-normale pour un nombre, ou un écart type plus petit.</translation>
    </message>
    <message>
        <source>In {0}: {1}</source>
        <translation>Dans {0}&#xa0;: {1}</translation>
    </message>
    <message>
        <source>Survival out of {0} adds up to {1}, but a whole individual can meet only one fate. Bring it down to 1, or mark births as fecundity.</source>
        <translation>La somme des survies du stade {0} vaut {1}, mais un individu ne peut avoir qu’un seul devenir. Ramenez-la à 1, ou marquez les naissances comme fécondité.</translation>
    </message>
    <message>
        <source>Survival out of {0} adds up to as much as {1}. That is taken for rounding, and scaled to 1 for whole individuals.</source>
        <translation>La somme des survies du stade {0} atteint {1}. L’excès est attribué aux arrondis, et elle est ramenée à 1 pour les individus entiers.</translation>
    </message>
    <message>
        <source>{0} is the only environment, so every step is in it, whatever its weight. Add one for the ordinary years.</source>
        <translation>{0} est le seul environnement&#xa0;: tous les pas s’y déroulent, quel que soit son poids. Ajoutez-en un pour les années ordinaires.</translation>
    </message>
    <message>
        <source>The environments come in turn, so their weights and the persistence are not used.</source>
        <translation>Les environnements viennent tour à tour&#xa0;: leurs poids et la persistance ne servent donc pas.</translation>
    </message>
    <message>
        <source>The starting counts are too large to add up.</source>
        <translation>Les effectifs de départ sont trop grands pour être additionnés.</translation>
    </message>
    <message>
        <source>In {0} of {1} runs, there are at some step too few to meet a quota.</source>
        <translation>Dans {0} des {1} simulations, l’effectif ne suffit pas, à un pas au moins, pour remplir un quota.</translation>
    </message>
    <message>
        <source>The runs stop at step {0}. {1}</source>
        <translation>Les simulations s’arrêtent au pas {0}. {1}</translation>
    </message>
    <message>
        <source>The approximation is for environments drawn at random, and these come in turn.</source>
        <translation>L’approximation vaut pour des environnements tirés au hasard, or ceux-ci viennent tour à tour.</translation>
    </message>
    <message>
        <source>The approximation needs a persistence below 1.</source>
        <translation>L’approximation demande une persistance inférieure à 1.</translation>
    </message>
    <message>
        <source>With a persistence of 1, each run keeps its first environment for ever, so they share no one rate of growth.</source>
        <translation>Avec une persistance de 1, chaque simulation garde à jamais son premier environnement&#xa0;: elles n’ont donc pas de taux de croissance commun.</translation>
    </message>
    <message>
        <source>Sooner or later some series of steps leaves nobody, so growth has no logarithm.</source>
        <translation>Tôt ou tard, une suite de pas ne laisse aucun individu&#xa0;: la croissance n’a donc pas de logarithme.</translation>
    </message>
    <message>
        <source>The long run that measures growth stops. {0}</source>
        <translation>La longue simulation qui mesure la croissance s’arrête. {0}</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>Aucun fichier ou dossier de ce nom</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>Permission refusée</translation>
    </message>
    <message>
        <source>Is a directory</source>
        <translation>C’est un dossier</translation>
    </message>
    <message>
        <source>Not a directory</source>
        <translation>Ce n’est pas un dossier</translation>
    </message>
    <message>
        <source>No space left on device</source>
        <translation>Plus d’espace libre sur le périphérique</translation>
    </message>
    <message>
        <source>Read-only file system</source>
        <translation>Système de fichiers en lecture seule</translation>
    </message>
    <message>
        <source>File too large</source>
        <translation>Fichier trop volumineux</translation>
    </message>
    <message>
        <source>File name too long</source>
        <translation>Nom de fichier trop long</translation>
    </message>
    <message>
        <source>{0}: The file is larger than the limit of 20 MB.</source>
        <translation>{0}&#xa0;: Le fichier dépasse la limite de 20 Mo.</translation>
    </message>
    <message>
        <source>Cannot read {0}: {1}.</source>
        <translation>Impossible de lire {0}&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>Cannot write {0}: it is not an ordinary file.</source>
        <translation>Impossible d’écrire {0}&#xa0;: ce n’est pas un fichier ordinaire.</translation>
    </message>
    <message>
        <source>Cannot write {0}: {1}.</source>
        <translation>Impossible d’écrire {0}&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>The file that was there is unchanged.</source>
        <translation>Le fichier qui s’y trouvait est intact.</translation>
    </message>
    <message>
        <source>This model cannot be saved, because the file could not be opened again.</source>
        <translation>Ce modèle ne peut pas être enregistré, car le fichier ne pourrait pas être rouvert.</translation>
    </message>
    <message>
        <source>Two environments are named {0}.</source>
        <translation>Deux environnements s’appellent {0}.</translation>
    </message>
    <message>
        <source>At least one stage must count towards the threshold.</source>
        <translation>Au moins un stade doit compter pour le seuil.</translation>
    </message>
    <message>
        <source>{0} must be above {1}, where the run starts.</source>
        <translation>{0} doit dépasser {1}, début de la simulation.</translation>
    </message>
    <message>
        <source>An equations model needs a list named &quot;variables&quot;.</source>
        <translation>Un modèle d’équations demande une liste nommée «&#xa0;variables&#xa0;».</translation>
    </message>
    <message>
        <source>There is no variable {0}.</source>
        <translation>Il n’y a pas de variable {0}.</translation>
    </message>
    <message>
        <source>The limit is {0} parts in a dotted key.</source>
        <translation>La limite est de {0} parties dans une clé à points.</translation>
    </message>
    <message>
        <source>The limit is {0} brackets inside each other.</source>
        <translation>La limite est de {0} crochets imbriqués.</translation>
    </message>
    <message>
        <source>The limit is {0} keys in one table.</source>
        <translation>La limite est de {0} clés par table.</translation>
    </message>
    <message>
        <source>The limit is {0} values in a model file, with each number counted as three.</source>
        <translation>La limite est de {0} valeurs dans un fichier de modèle, chaque nombre comptant pour trois.</translation>
    </message>
    <message>
        <source>The limit is {0} [headers] and dotted keys.</source>
        <translation>La limite est de {0} [en-têtes] et clés à points.</translation>
    </message>
    <message>
        <source>Line {0}: {1}</source>
        <translation>Ligne {0}&#xa0;: {1}</translation>
    </message>
    <message>
        <source>The limit for all the formulas in one file is 3 million characters.</source>
        <translation>La limite pour l’ensemble des formules d’un fichier est de 3 millions de caractères.</translation>
    </message>
    <message>
        <source>The limit for a model with all its pins and lesson steps is 120 MB of memory. Each of them is a whole copy: use fewer.</source>
        <translation>La limite pour un modèle, avec ses scénarios épinglés et les étapes de sa leçon, est de 120 Mo de mémoire. Chacun est une copie entière&#xa0;: utilisez-en moins.</translation>
    </message>
    <message>
        <source>A stage needs a name.</source>
        <translation>Un stade doit avoir un nom.</translation>
    </message>
    <message>
        <source>Two stages are named {0}.</source>
        <translation>Deux stades s’appellent {0}.</translation>
    </message>
    <message>
        <source>The starting count of {0} cannot be negative.</source>
        <translation>L’effectif de départ pour {0} ne peut pas être négatif.</translation>
    </message>
    <message>
        <source>A matrix model needs a list named &quot;stages&quot;.</source>
        <translation>Un modèle matriciel demande une liste nommée «&#xa0;stages&#xa0;».</translation>
    </message>
    <message>
        <source>Survival and births cannot be negative.</source>
        <translation>La survie et les naissances ne peuvent pas être négatives.</translation>
    </message>
    <message>
        <source>The stage table makes all the rates, so {0} cannot be given too. Remove one of the two.</source>
        <translation>La table des stades produit tous les taux&#xa0;: on ne peut donc pas donner aussi {0}. Retirez l’un des deux.</translation>
    </message>
    <message>
        <source>The stage table must list the model&apos;s stages, in the same order: {0}.</source>
        <translation>La table des stades doit reprendre les stades du modèle, dans le même ordre&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>This rate is given twice.</source>
        <translation>Ce taux est donné deux fois.</translation>
    </message>
    <message>
        <source>{0} already has this role.</source>
        <translation>{0} a déjà ce rôle.</translation>
    </message>
    <message>
        <source>This file has format {0}, from a newer version of Instar; this version reads formats up to {1}. Update Instar to open it.</source>
        <translation>Ce fichier est au format {0}, d’une version plus récente d’Instar&#x202f;; celle-ci lit les formats jusqu’à {1}. Mettez Instar à jour pour l’ouvrir.</translation>
    </message>
    <message>
        <source>There is no format {0}. Write format = {1}.</source>
        <translation>Il n’y a pas de format {0}. Écrivez format = {1}.</translation>
    </message>
    <message>
        <source>{0} must be above 0.</source>
        <translation>{0} doit dépasser 0.</translation>
    </message>
    <message>
        <source>There is no stage {0}.</source>
        <translation>Il n’y a pas de stade {0}.</translation>
    </message>
    <message>
        <source>The key {0} is unknown and was ignored.</source>
        <translation>La clé {0} est inconnue et a été ignorée.</translation>
    </message>
    <message>
        <source>The key {0} is missing. Is {1} a misspelling of it?</source>
        <translation>Il manque la clé {0}. {1} serait-elle cette clé, mal écrite&#x202f;?</translation>
    </message>
    <message>
        <source>The key {0} is missing.</source>
        <translation>Il manque la clé {0}.</translation>
    </message>
    <message>
        <source>{0} must be true or false, without quotation marks.</source>
        <translation>{0} doit valoir true ou false, sans guillemets.</translation>
    </message>
    <message>
        <source>{0} must be text in quotation marks.</source>
        <translation>{0} doit être un texte entre guillemets.</translation>
    </message>
    <message>
        <source>{0} must be a finite number.</source>
        <translation>{0} doit être un nombre fini.</translation>
    </message>
    <message>
        <source>This is the rate of {0}, but its equation is written for {1}.</source>
        <translation>C’est la dérivée de {0}, mais son équation est écrite pour {1}.</translation>
    </message>
    <message>
        <source>{0} cannot be {1}. The choices are {2}.</source>
        <translation>{0} ne peut pas valoir {1}. Les choix sont {2}.</translation>
    </message>
    <message>
        <source>{0} must hold finite numbers.</source>
        <translation>{0} doit contenir des nombres finis.</translation>
    </message>
    <message>
        <source>{0} must be a table, written {{ key = value }}.</source>
        <translation>{0} doit être une table, écrite {{ clé = valeur }}.</translation>
    </message>
    <message>
        <source>{0} must be a list of tables, written [{{ key = value }}].</source>
        <translation>{0} doit être une liste de tables, écrite [{{ clé = valeur }}].</translation>
    </message>
    <message>
        <source>The limit for {0} is {1} entries, and this file has {2}.</source>
        <translation>La limite pour {0} est de {1} entrées, et ce fichier en a {2}.</translation>
    </message>
    <message>
        <source>Line {0}, column {1}: {2}.</source>
        <translation>Ligne {0}, colonne {1}&#xa0;: {2}.</translation>
    </message>
    <message>
        <source>{0} does not give a parameter a value.</source>
        <translation>{0} ne donne pas de valeur à un paramètre.</translation>
    </message>
    <message>
        <source>{0} could be one number or two values. Which do you mean?</source>
        <translation>{0} peut être un seul nombre ou deux valeurs. Que voulez-vous dire&#x202f;?</translation>
    </message>
    <message>
        <source>{0} could mean {1} or {2}. Which do you mean?</source>
        <translation>{0} peut signifier {1} ou {2}. Que voulez-vous dire&#x202f;?</translation>
    </message>
    <message>
        <source>A formula can have at most {0} characters.</source>
        <translation>Une formule peut compter au plus {0} caractères.</translation>
    </message>
    <message>
        <source>Instar has no function {0}.</source>
        <translation>Instar n’a pas de fonction {0}.</translation>
    </message>
    <message>
        <source>Its functions are {0}.</source>
        <translation>Ses fonctions sont {0}.</translation>
    </message>
    <message>
        <source>The formula is empty.</source>
        <translation>La formule est vide.</translation>
    </message>
    <message>
        <source>A formula can be nested at most {0} deep.</source>
        <translation>Une formule peut avoir au plus {0} niveaux d’imbrication.</translation>
    </message>
    <message>
        <source>The bracket that opens {0} is never closed.</source>
        <translation>La parenthèse qui ouvre {0} n’est jamais fermée.</translation>
    </message>
    <message>
        <source>{0} is outside the range of numbers.</source>
        <translation>{0} sort de la plage des nombres représentables.</translation>
    </message>
    <message>
        <source>The letter x does not multiply. Write * or ×.</source>
        <translation>La lettre x ne multiplie pas. Écrivez * ou ×.</translation>
    </message>
    <message>
        <source>Write * for it</source>
        <translation>La remplacer par *</translation>
    </message>
    <message>
        <source>A ` must stand on both sides of one name, as in `aB`.</source>
        <translation>Il faut un ` de chaque côté d’un même nom, comme dans `aB`.</translation>
    </message>
    <message>
        <source>{0} is a function. Put brackets around what it acts on.</source>
        <translation>{0} est une fonction. Mettez son argument entre parenthèses.</translation>
    </message>
    <message>
        <source>Functions are written in small letters. Did you mean {0}?</source>
        <translation>Les fonctions s’écrivent en minuscules. Vouliez-vous dire {0}&#x202f;?</translation>
    </message>
    <message>
        <source>{0} needs two values, as in {0}(x, 1).</source>
        <translation>{0} demande deux valeurs, comme dans {0}(x, 1).</translation>
    </message>
    <message>
        <source>{0} needs a condition, the value when it holds and the value when it does not, as in {0}(t &lt; 5, 0, 0.2).</source>
        <translation>{0} demande une condition, la valeur si elle est vraie et la valeur sinon, comme dans {0}(t &lt; 5, 0, 0.2).</translation>
    </message>
    <message>
        <source>{0} could be {1} or {2}. Which do you mean? Write it without the comma.</source>
        <translation>{0} peut valoir {1} ou {2}. Que voulez-vous dire&#x202f;? Écrivez-le sans la virgule.</translation>
    </message>
    <message>
        <source>{0} is not a known name.</source>
        <translation>{0} n’est pas un nom connu.</translation>
    </message>
    <message>
        <source>A number is needed here.</source>
        <translation>Il faut ici un nombre.</translation>
    </message>
    <message>
        <source>{0} is not a number.</source>
        <translation>{0} n’est pas un nombre.</translation>
    </message>
    <message>
        <source>{0} has no finite value.</source>
        <translation>{0} n’a pas de valeur finie.</translation>
    </message>
    <message>
        <source>{0} is a typeset letter, not one from the keyboard.</source>
        <translation>{0} est une lettre typographique, et non une lettre du clavier.</translation>
    </message>
    <message>
        <source>Use ordinary letters</source>
        <translation>Utiliser des lettres ordinaires</translation>
    </message>
    <message>
        <source>For a size without its sign, write abs(x). To join conditions, write or.</source>
        <translation>Pour une valeur absolue, écrivez abs(x). Pour relier des conditions, écrivez «&#xa0;or&#xa0;».</translation>
    </message>
    <message>
        <source>Put brackets around what is under the root, as in √(x) or sqrt(x).</source>
        <translation>Mettez entre parenthèses ce qui est sous la racine, comme dans √(x) ou sqrt(x).</translation>
    </message>
    <message>
        <source>Only whole numbers can be typed raised. Write other powers as in e^(-a*x).</source>
        <translation>Seuls les entiers peuvent être tapés en exposant. Écrivez les autres puissances comme dans e^(-a*x).</translation>
    </message>
    <message>
        <source>A formula cannot use a rate of change such as x&apos;. Write out its formula.</source>
        <translation>Une formule ne peut pas utiliser une dérivée telle que x&apos;. Écrivez sa formule en entier.</translation>
    </message>
    <message>
        <source>{0} has no meaning in a formula. Use numbers, names, brackets and + - * / ^.</source>
        <translation>{0} n’a pas de sens dans une formule. Utilisez des nombres, des noms, des parenthèses et + - * / ^.</translation>
    </message>
    <message>
        <source>The formula is unfinished: a number or a name must follow {0}.</source>
        <translation>La formule est inachevée&#xa0;: un nombre ou un nom doit suivre {0}.</translation>
    </message>
    <message>
        <source>A number or a name is missing between {0} and {1}.</source>
        <translation>Il manque un nombre ou un nom entre {0} et {1}.</translation>
    </message>
    <message>
        <source>A formula needs no = in front.</source>
        <translation>Une formule n’a pas besoin de = au début.</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Le retirer</translation>
    </message>
    <message>
        <source>A formula cannot start with {0}. Put a number or a name before it.</source>
        <translation>Une formule ne peut pas commencer par {0}. Mettez un nombre ou un nom devant.</translation>
    </message>
    <message>
        <source>The comma after {0} does not belong there. Inside a formula, write decimals with a point, as in 0.8.</source>
        <translation>La virgule après {0} n’est pas à sa place. Dans une formule, écrivez les décimales avec un point, comme dans 0.8.</translation>
    </message>
    <message>
        <source>The {0} after {1} has no opening bracket to match.</source>
        <translation>Le signe {0} après {1} ne correspond à aucune parenthèse ouvrante.</translation>
    </message>
    <message>
        <source>Write only what stands to the right of the =. An equation for a variable may start as in dN/dt =, and two values are compared with ==.</source>
        <translation>N’écrivez que ce qui est à droite du =. L’équation d’une variable peut commencer comme dans dN/dt =, et deux valeurs se comparent avec ==.</translation>
    </message>
    <message>
        <source>A % can follow only a number, as in 80%.</source>
        <translation>Un % ne peut suivre qu’un nombre, comme dans 80%.</translation>
    </message>
    <message>
        <source>{0} cannot follow {1}. Add brackets to show what you mean.</source>
        <translation>{0} ne peut pas suivre {1}. Ajoutez des parenthèses pour préciser le sens.</translation>
    </message>
    <message>
        <source>Nothing joins {0} and {1}. Put a sign such as * or + between them, or write one number without spaces.</source>
        <translation>Rien ne relie {0} et {1}. Mettez entre eux un signe tel que * ou +, ou écrivez un seul nombre sans espaces.</translation>
    </message>
    <message>
        <source>{0} could be an unfinished number such as {1}e-3, or could mean {2}.</source>
        <translation>{0} peut être un nombre inachevé tel que {1}e-3, ou signifier {2}.</translation>
    </message>
    <message>
        <source>Compare two values at a time, as in 1 &lt; x and x &lt; 2.</source>
        <translation>Comparez deux valeurs à la fois, comme dans 1 &lt; x and x &lt; 2.</translation>
    </message>
    <message>
        <source>Join them with and</source>
        <translation>Les relier par «&#xa0;and&#xa0;»</translation>
    </message>
    <message>
        <source>The matrices that are added up are not of the same size.</source>
        <translation>Les matrices additionnées ne sont pas de même taille.</translation>
    </message>
    <message>
        <source>The sum of the matrices is beyond the range of numbers.</source>
        <translation>La somme des matrices sort de la plage des nombres représentables.</translation>
    </message>
    <message>
        <source>Survival was taken from {0} and fecundity from {1}.</source>
        <translation>La survie a été tirée de {0} et la fécondité de {1}.</translation>
    </message>
    <message>
        <source>The same matrix also stands at {0}.</source>
        <translation>La même matrice figure aussi ici&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>There is no table of numbers here.</source>
        <translation>Il n’y a ici aucun tableau de nombres.</translation>
    </message>
    <message>
        <source>The limit is {0} tables in one file.</source>
        <translation>La limite est de {0} tableaux par fichier.</translation>
    </message>
    <message>
        <source>This is a vector as R prints one, and not a matrix. Give it to matrix(), with nrow and byrow, and paste what that prints.</source>
        <translation>C’est un vecteur tel que R l’affiche, et non une matrice. Passez-le à matrix(), avec nrow et byrow, et collez ce qui s’affiche.</translation>
    </message>
    <message>
        <source>{0} ({1})</source>
        <translation>{0} ({1})</translation>
    </message>
    <message>
        <source>sheet {0}, {1}</source>
        <translation>feuille {0}, {1}</translation>
    </message>
    <message>
        <source>Sheet {0}: {1}</source>
        <translation>Feuille {0}&#xa0;: {1}</translation>
    </message>
    <message>
        <source>line {0}</source>
        <translation>ligne {0}</translation>
    </message>
    <message>
        <source>The workbook is empty.</source>
        <translation>Le classeur est vide.</translation>
    </message>
    <message>
        <source>cells {0}:{1}</source>
        <translation>cellules {0}:{1}</translation>
    </message>
    <message>
        <source>lines {0}–{1}</source>
        <translation>lignes {0}–{1}</translation>
    </message>
    <message>
        <source>{0} stands for rows or columns that were left out.</source>
        <translation>{0} remplace des lignes ou des colonnes omises.</translation>
    </message>
    <message>
        <source>In the pasted block, row {0} ends at column {1}, and row 1 at column {2}.</source>
        <translation>Dans le bloc collé, la ligne {0} finit à la colonne {1}, et la ligne 1 à la colonne {2}.</translation>
    </message>
    <message>
        <source>There are no cells to paste.</source>
        <translation>Il n’y a aucune cellule à coller.</translation>
    </message>
    <message>
        <source>There is more than one matrix here. Keep just one.</source>
        <translation>Il y a ici plus d’une matrice. N’en gardez qu’une.</translation>
    </message>
    <message>
        <source>The workbook has {0} sheets with something in them. Only {1} was read.</source>
        <translation>Le classeur a {0} feuilles non vides. Seule {1} a été lue.</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.</source>
        <translation>C’est un ancien classeur .xls, ou un classeur protégé par mot de passe. Enregistrez-le en .xlsx ou en CSV.</translation>
    </message>
    <message>
        <source>The text is not UTF-8, and was read as {0}. If names look wrong, save it as UTF-8.</source>
        <translation>Le texte n’est pas en UTF-8, et a été lu en {0}. Si des noms semblent faux, enregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>The table names no unit of time, so years were taken.</source>
        <translation>Le tableau n’indique pas d’unité de temps&#xa0;: les années ont été retenues.</translation>
    </message>
    <message>
        <source>The length of a step was taken from the ages, as {0}. λ is for one step.</source>
        <translation>La durée d’un pas a été déduite des âges&#xa0;: {0}. λ vaut pour un pas.</translation>
    </message>
    <message>
        <source>The ages give a step of {0}, but a step of {1} was chosen.</source>
        <translation>Les âges donnent un pas de {0}, mais un pas de {1} a été choisi.</translation>
    </message>
    <message>
        <source>Steps of {0}</source>
        <translation>Pas de temps de {0}</translation>
    </message>
    <message>
        <source>No cell was taken as fecundity.</source>
        <translation>Aucune case n’a été lue comme fécondité.</translation>
    </message>
    <message>
        <source>Fecundity was taken to be the first row.</source>
        <translation>La fécondité a été lue dans la première ligne.</translation>
    </message>
    <message>
        <source>Fecundity was taken to be the first row (but for its first cell).</source>
        <translation>La fécondité a été lue dans la première ligne (sauf sa première case).</translation>
    </message>
    <message numerus="yes">
        <source>Fecundity was taken to be {0} cells in the column of {1}.</source>
        <extracomment>For one: Fecundity was taken to be {0} cell in the column of {1}.</extracomment>
        <translation>
            <numerusform>La fécondité a été lue dans {0} case de la colonne {1}.</numerusform>
            <numerusform>La fécondité a été lue dans {0} cases de la colonne {1}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Fecundity was taken to be the first row and {0} more cells in the column of {1}.</source>
        <extracomment>For one: Fecundity was taken to be the first row and {0} more cell in the column of {1}.</extracomment>
        <translation>
            <numerusform>La fécondité a été lue dans la première ligne et dans {0} autre case de la colonne {1}.</numerusform>
            <numerusform>La fécondité a été lue dans la première ligne et dans {0} autres cases de la colonne {1}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Fecundity was taken to be the first row (but for its first cell) and {0} more cells in the column of {1}.</source>
        <extracomment>For one: Fecundity was taken to be the first row (but for its first cell) and {0} more cell in the column of {1}.</extracomment>
        <translation>
            <numerusform>La fécondité a été lue dans la première ligne (sauf sa première case) et dans {0} autre case de la colonne {1}.</numerusform>
            <numerusform>La fécondité a été lue dans la première ligne (sauf sa première case) et dans {0} autres cases de la colonne {1}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Fecundity was taken to be {0} cells in {1} columns.</source>
        <translation>La fécondité a été lue dans {0} cases de {1} colonnes.</translation>
    </message>
    <message>
        <source>Fecundity was taken to be the first row and {0} more cells in {1} columns.</source>
        <translation>La fécondité a été lue dans la première ligne et dans {0} autres cases de {1} colonnes.</translation>
    </message>
    <message>
        <source>Fecundity was taken to be the first row (but for its first cell) and {0} more cells in {1} columns.</source>
        <translation>La fécondité a été lue dans la première ligne (sauf sa première case) et dans {0} autres cases de {1} colonnes.</translation>
    </message>
    <message>
        <source>The matrix has no row {0}, column {1} to take as births.</source>
        <translation>La matrice n’a pas de ligne {0}, colonne {1} à lire comme naissances.</translation>
    </message>
    <message>
        <source>The whole first row</source>
        <translation>Toute la première ligne</translation>
    </message>
    <message>
        <source>The first row, but its first cell is survival</source>
        <translation>La première ligne, mais sa première case est une survie</translation>
    </message>
    <message>
        <source>The cells that look like offspring</source>
        <translation>Les cases qui ressemblent à des naissances</translation>
    </message>
    <message>
        <source>The cells that you chose</source>
        <translation>Les cases que vous avez choisies</translation>
    </message>
    <message>
        <source>The step from {0} to the next class is above 1. It was taken as survival, as between classes of unequal widths.</source>
        <translation>Le passage depuis {0} vers la classe suivante dépasse 1. Il a été lu comme une survie, comme entre classes de largeurs inégales.</translation>
    </message>
    <message>
        <source>The survival of {0} adds up to more than 1. Some of its column may be fecundity.</source>
        <translation>La somme des survies du stade {0} dépasse 1. Une partie de sa colonne est peut-être de la fécondité.</translation>
    </message>
    <message>
        <source>The list has {0} values, which cannot fill a square matrix.</source>
        <translation>La liste a {0} valeurs, qui ne peuvent pas remplir une matrice carrée.</translation>
    </message>
    <message>
        <source>The list of {0} values was read row by row, as COMPADRE writes it.</source>
        <translation>La liste de {0} valeurs a été lue ligne par ligne, comme l’écrit COMPADRE.</translation>
    </message>
    <message>
        <source>The first column was taken as the numbers of the stages.</source>
        <translation>La première colonne a été lue comme les numéros des stades.</translation>
    </message>
    <message>
        <source>The row {0} is not a stage, and was left out.</source>
        <translation>La ligne {0} n’est pas un stade, et a été ignorée.</translation>
    </message>
    <message>
        <source>The last column is not a stage, and was left out.</source>
        <translation>La dernière colonne n’est pas un stade, et a été ignorée.</translation>
    </message>
    <message>
        <source>The column {0} is not a stage, and was left out.</source>
        <translation>La colonne {0} n’est pas un stade, et a été ignorée.</translation>
    </message>
    <message>
        <source>This table lists one transition in each row. Instar needs them laid out as a square matrix, with a column for each &quot;from&quot; and a row for each &quot;to&quot;.</source>
        <translation>Ce tableau donne une transition par ligne. Instar les demande sous forme de matrice carrée, avec une colonne pour chaque «&#xa0;de&#xa0;» et une ligne pour chaque «&#xa0;vers&#xa0;».</translation>
    </message>
    <message>
        <source>A matrix needs as many rows as columns, and this table has 1 row of {0} values. In R, give the values to matrix(), with nrow and byrow.</source>
        <translation>Une matrice demande autant de lignes que de colonnes, et ce tableau a 1 ligne de {0} valeurs. Dans R, passez les valeurs à matrix(), avec nrow et byrow.</translation>
    </message>
    <message numerus="yes">
        <source>A matrix needs as many rows as columns, and this table has {1} rows of {0} values.</source>
        <extracomment>For one: A matrix needs as many rows as columns, and this table has {1} rows of {0} value.</extracomment>
        <translation>
            <numerusform>Une matrice demande autant de lignes que de colonnes, et ce tableau a {1} lignes de {0} valeur.</numerusform>
            <numerusform>Une matrice demande autant de lignes que de colonnes, et ce tableau a {1} lignes de {0} valeurs.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take out any totals or starting counts.</source>
        <translation>Retirez les éventuels totaux ou effectifs de départ.</translation>
    </message>
    <message>
        <source>The limit is {0} stages, and this table has {1} rows of {2} cells.</source>
        <translation>La limite est de {0} stades, et ce tableau a {1} lignes de {2} cellules.</translation>
    </message>
    <message>
        <source>The first row was taken as the numbers of the stages.</source>
        <translation>La première ligne a été lue comme les numéros des stades.</translation>
    </message>
    <message>
        <source>The last row is the sum of the others. If it holds totals, take it out.</source>
        <translation>La dernière ligne est la somme des autres. Si ce sont des totaux, retirez-la.</translation>
    </message>
    <message>
        <source>{0} does not hold a count for each stage, and was left out.</source>
        <translation>{0} ne contient pas un effectif par stade, et n’a pas servi.</translation>
    </message>
    <message>
        <source>The starting counts were taken from the column {0}.</source>
        <translation>Les effectifs de départ ont été tirés de la colonne {0}.</translation>
    </message>
    <message>
        <source>The starting counts were taken from the row {0}.</source>
        <translation>Les effectifs de départ ont été tirés de la ligne {0}.</translation>
    </message>
    <message>
        <source>The columns were named in another order than the rows, and were put in theirs.</source>
        <translation>Les colonnes étaient nommées dans un autre ordre que les lignes, et ont été mises dans l’ordre de celles-ci.</translation>
    </message>
    <message>
        <source>The rows were named in another order than the columns, and were put in theirs.</source>
        <translation>Les lignes étaient nommées dans un autre ordre que les colonnes, et ont été mises dans l’ordre de celles-ci.</translation>
    </message>
    <message>
        <source>As the columns, from {0}</source>
        <translation>Comme les colonnes, depuis {0}</translation>
    </message>
    <message>
        <source>As the rows, from {0}</source>
        <translation>Comme les lignes, depuis {0}</translation>
    </message>
    <message>
        <source>The matrix was transposed: its rows were taken as &quot;from&quot;.</source>
        <translation>La matrice a été transposée&#xa0;: ses lignes ont été lues comme «&#xa0;de&#xa0;».</translation>
    </message>
    <message>
        <source>The matrix looks transposed, as columns should be &quot;from&quot; and rows &quot;to&quot;.</source>
        <translation>La matrice semble transposée&#xa0;: les colonnes doivent être «&#xa0;de&#xa0;» et les lignes «&#xa0;vers&#xa0;».</translation>
    </message>
    <message>
        <source>The corner says {0}. If the rows are &quot;from&quot;, transpose the matrix.</source>
        <translation>Le coin indique {0}. Si les lignes sont «&#xa0;de&#xa0;», transposez la matrice.</translation>
    </message>
    <message>
        <source>As it stands: columns are &quot;from&quot;</source>
        <translation>Telle quelle&#xa0;: les colonnes sont «&#xa0;de&#xa0;»</translation>
    </message>
    <message>
        <source>Transposed: rows are &quot;from&quot;</source>
        <translation>Transposée&#xa0;: les lignes sont «&#xa0;de&#xa0;»</translation>
    </message>
    <message>
        <source>The age classes are of unequal widths, but a matrix has one length of step.</source>
        <translation>Les classes d’âge sont de largeurs inégales, mais une matrice n’a qu’une durée de pas.</translation>
    </message>
    <message>
        <source>The name of stage {0} is a date. Spreadsheets turn 1-2 into a date: type it as &apos;1-2.</source>
        <translation>Le nom du stade {0} est une date. Les tableurs changent 1-2 en date&#xa0;: tapez &apos;1-2.</translation>
    </message>
    <message>
        <source>Both column {0} and column {1} are named {2}.</source>
        <translation>Les colonnes {0} et {1} s’appellent toutes deux {2}.</translation>
    </message>
    <message>
        <source>Both row {0} and row {1} are named {2}.</source>
        <translation>Les lignes {0} et {1} s’appellent toutes deux {2}.</translation>
    </message>
    <message>
        <source>Both stage {0} and stage {1} are named {2}.</source>
        <translation>Les stades {0} et {1} s’appellent tous deux {2}.</translation>
    </message>
    <message>
        <source>Each stage needs a name of its own.</source>
        <translation>Chaque stade doit avoir son propre nom.</translation>
    </message>
    <message>
        <source>{0} names column {1} but row {2}, and the other names do not all match. Name the rows as the columns.</source>
        <translation>{0} désigne la colonne {1} mais la ligne {2}, et les autres noms ne concordent pas tous. Nommez les lignes comme les colonnes.</translation>
    </message>
    <message>
        <source>Row {0} is named {1} and column {0} {2}. Rows and columns were taken to be in the same order.</source>
        <translation>La ligne {0} s’appelle {1} et la colonne {0} {2}. Lignes et colonnes ont été supposées dans le même ordre.</translation>
    </message>
    <message>
        <source>There is more than one table here: one starts at line {0} and one at line {1}. Keep just one.</source>
        <translation>Il y a ici plus d’un tableau&#xa0;: l’un commence à la ligne {0} et l’autre à la ligne {1}. N’en gardez qu’un.</translation>
    </message>
    <message>
        <source>In row {0}, {1} stands for rows or columns that were left out, as NumPy and pandas do when they print a large matrix. Save it whole, with numpy.savetxt or to_csv.</source>
        <translation>À la ligne {0}, {1} remplace des lignes ou des colonnes omises, comme quand NumPy et pandas affichent une grande matrice. Enregistrez-la en entier, avec numpy.savetxt ou to_csv.</translation>
    </message>
    <message numerus="yes">
        <source>In the table, row {1} (line {2}) has {0} values, not {3}.</source>
        <extracomment>For one: In the table, row {1} (line {2}) has {0} value, not {3}.</extracomment>
        <translation>
            <numerusform>La ligne {1} du tableau (ligne {2} du texte) a {0} valeur, et non {3}.</numerusform>
            <numerusform>La ligne {1} du tableau (ligne {2} du texte) a {0} valeurs, et non {3}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In the table, row {1} has {0} values, not {2}.</source>
        <extracomment>For one: In the table, row {1} has {0} value, not {2}.</extracomment>
        <translation>
            <numerusform>La ligne {1} du tableau a {0} valeur, et non {2}.</numerusform>
            <numerusform>La ligne {1} du tableau a {0} valeurs, et non {2}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{0} lines, from line {1}, have numbers outside the table, which were left out.</source>
        <extracomment>For one: Line {1} has numbers outside the table, which were left out.</extracomment>
        <translation>
            <numerusform>La ligne {1} a des nombres hors du tableau, qui ont été ignorés.</numerusform>
            <numerusform>{0} lignes, à partir de la ligne {1}, ont des nombres hors du tableau, qui ont été ignorés.</numerusform>
        </translation>
    </message>
    <message>
        <source>{0} is a date or a time, not a number.</source>
        <translation>{0} est une date ou une heure, et non un nombre.</translation>
    </message>
    <message>
        <source>The cell is a date or a time, not a number.</source>
        <translation>La cellule est une date ou une heure, et non un nombre.</translation>
    </message>
    <message>
        <source>Spreadsheets turn 1/2 into a date: type =1/2 or 0.5.</source>
        <translation>Les tableurs changent 1/2 en date&#xa0;: tapez =1/2 ou 0,5.</translation>
    </message>
    <message>
        <source>The cell has a formula with no stored result. Open the workbook in a spreadsheet and save it.</source>
        <translation>La cellule contient une formule sans résultat enregistré. Ouvrez le classeur dans un tableur et enregistrez-le.</translation>
    </message>
    <message>
        <source>{0} is an unknown value, which is not the same as 0. Put a number there.</source>
        <translation>{0} est une valeur inconnue, ce qui n’est pas la même chose que 0. Mettez-y un nombre.</translation>
    </message>
    <message>
        <source>{0} is an error, not a number.</source>
        <translation>{0} est une erreur, et non un nombre.</translation>
    </message>
    <message>
        <source>The cell is empty, and needs a number.</source>
        <translation>La cellule est vide&#x202f;; il y faut un nombre.</translation>
    </message>
    <message>
        <source>In row {0}, column {1} (cell {2}): {3}</source>
        <translation>Ligne {0}, colonne {1} (cellule {2})&#xa0;: {3}</translation>
    </message>
    <message>
        <source>In row {0}, column {1} (line {2}): {3}</source>
        <translation>Ligne {0}, colonne {1} (ligne {2} du texte)&#xa0;: {3}</translation>
    </message>
    <message>
        <source>In row {0}, column {1}: {2}</source>
        <translation>Ligne {0}, colonne {1}&#xa0;: {2}</translation>
    </message>
    <message>
        <source>{0} could be {1} or {2}, and the other cells do not settle it. Write it without a thousands separator, or with another number of decimals.</source>
        <translation>{0} peut valoir {1} ou {2}, et les autres cellules ne permettent pas de trancher. Écrivez-le sans séparateur de milliers, ou avec un autre nombre de décimales.</translation>
    </message>
    <message>
        <source>{0} is negative, and a rate cannot be.</source>
        <translation>{0} est négatif, ce qu’un taux ne peut pas être.</translation>
    </message>
    <message>
        <source>{0} was read as {1}, since other cells have a decimal comma.</source>
        <translation>{0} a été lu comme {1}, car d’autres cellules ont une virgule décimale.</translation>
    </message>
    <message>
        <source>The text is not UTF-8, and was read as {0}: {1}.</source>
        <translation>Le texte n’est pas en UTF-8, et a été lu en {0}&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>{0}: {1}</source>
        <translation>{0}&#xa0;: {1}</translation>
    </message>
    <message>
        <source>This is not a life table, so it has no census, survival column or last age to choose.</source>
        <translation>Ce n’est pas une table de vie&#xa0;: il n’y a ni recensement, ni colonne de survie, ni dernier âge à choisir.</translation>
    </message>
    <message>
        <source>This table has no births that could be totals, so it has no offspring to choose.</source>
        <translation>Ce tableau n’a pas de naissances qui puissent être des totaux&#xa0;: il n’y a pas de descendants à choisir.</translation>
    </message>
    <message>
        <source>This is not a stage table with durations, so it has no stage method to choose.</source>
        <translation>Ce n’est pas une table des stades avec des durées&#xa0;: il n’y a pas de méthode à choisir.</translation>
    </message>
    <message>
        <source>This is not a stage table with a column of growth, so it has no growth to choose.</source>
        <translation>Ce n’est pas une table des stades avec une colonne de croissance&#xa0;: il n’y a pas de croissance à choisir.</translation>
    </message>
    <message>
        <source>This is a table of rates, so it cannot be transposed or reordered, and its births are not in doubt.</source>
        <translation>C’est un tableau de taux&#xa0;: il ne peut être ni transposé ni réordonné, et ses naissances ne font pas de doute.</translation>
    </message>
    <message>
        <source>Survival and fecundity are given apart, so there are no births to choose.</source>
        <translation>La survie et la fécondité sont données séparément&#xa0;: il n’y a pas de naissances à choisir.</translation>
    </message>
    <message>
        <source>This is a workbook, so it has no encoding to choose.</source>
        <translation>C’est un classeur&#xa0;: il n’y a pas d’encodage à choisir.</translation>
    </message>
    <message numerus="yes">
        <source>There is no table {1}: only {0} can be used here.</source>
        <extracomment>For one: There is no table {1}: only {0} can be used here.</extracomment>
        <translation>
            <numerusform>Il n’y a pas de tableau {1}&#xa0;: {0} seul est utilisable ici.</numerusform>
            <numerusform>Il n’y a pas de tableau {1}&#xa0;: seuls {0} sont utilisables ici.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are {0} tables here that could be the model. Only this one was used: {1}.</source>
        <translation>Il y a ici {0} tableaux qui pourraient être le modèle. Seul celui-ci a servi&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>Another table could not be used. {0}</source>
        <translation>Un autre tableau n’a pas pu servir. {0}</translation>
    </message>
    <message>
        <source>The workbook has {0} sheets with something in them. The model is from {1}.</source>
        <translation>Le classeur a {0} feuilles non vides. Le modèle vient de {1}.</translation>
    </message>
    <message>
        <source>the starting counts that stand with {0}</source>
        <translation>les effectifs de départ qui accompagnent {0}</translation>
    </message>
    <message>
        <source>Not used: {0}.</source>
        <translation>Non utilisé&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>The starting counts were taken from {0}.</source>
        <translation>Les effectifs de départ ont été tirés de {0}.</translation>
    </message>
    <message>
        <source>These were taken as replicates of {0}, and all are fitted: {1}.</source>
        <translation>Ces séries ont été lues comme des réplicats de {0}, et toutes sont ajustées&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>The observations of {0} were taken from {1}.</source>
        <translation>Les observations de {0} ont été tirées de {1}.</translation>
    </message>
    <message>
        <source>{0} is {1}</source>
        <translation>{0} est {1}</translation>
    </message>
    <message>
        <source>There are two uses for {0}.</source>
        <translation>Il y a deux emplois pour {0}.</translation>
    </message>
    <message>
        <source>These have times of their own, and were left out: {0}. To fit them too, put them below the others.</source>
        <translation>Ces séries ont leurs propres temps, et ont été ignorées&#xa0;: {0}. Pour les ajuster aussi, placez-les sous les autres.</translation>
    </message>
    <message>
        <source>The column {0} could be any of {1}, and was left out.</source>
        <translation>La colonne {0} a été ignorée, car elle peut correspondre à plusieurs noms&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>{0} could be {1} too, and was left out.</source>
        <translation>{0} pourrait aussi être {1}, et n’a pas servi.</translation>
    </message>
    <message>
        <source>The values in {0} were shared out by the names in {1}.</source>
        <translation>Les valeurs de {0} ont été réparties selon les noms de {1}.</translation>
    </message>
    <message>
        <source>All are replicates of {0}</source>
        <translation>Toutes sont des réplicats de {0}</translation>
    </message>
    <message>
        <source>Beside time, the table has {0}.</source>
        <translation>Outre le temps, le tableau contient {0}.</translation>
    </message>
    <message>
        <source>The model has {0}.</source>
        <translation>Le modèle contient {0}.</translation>
    </message>
    <message>
        <source>The row numbers in {0} were left out.</source>
        <translation>Les numéros de ligne de {0} ont été ignorés.</translation>
    </message>
    <message>
        <source>There are no values in {0}.</source>
        <translation>Il n’y a aucune valeur dans {0}.</translation>
    </message>
    <message>
        <source>The limit is {0} observed times in {1} columns.</source>
        <translation>La limite est de {0} temps d’observation sur {1} colonnes.</translation>
    </message>
    <message>
        <source>row {0}</source>
        <translation>ligne {0}</translation>
    </message>
    <message>
        <source>column {0}</source>
        <translation>colonne {0}</translation>
    </message>
    <message>
        <source>Nothing in the table is headed {0}.</source>
        <translation>Rien dans le tableau ne s’intitule {0}.</translation>
    </message>
    <message>
        <source>Line {0} is not like the rows below it, and was left out.</source>
        <translation>La ligne {0} ne ressemble pas aux suivantes, et a été ignorée.</translation>
    </message>
    <message>
        <source>{0} and {1} more</source>
        <translation>{0} et {1} de plus</translation>
    </message>
    <message>
        <source>Time was taken from {0}.</source>
        <translation>Le temps a été tiré de {0}.</translation>
    </message>
    <message>
        <source>Time is {0}</source>
        <translation>Le temps est {0}</translation>
    </message>
    <message>
        <source>No heading names time, so it was taken from {0}.</source>
        <translation>Aucun en-tête ne désigne le temps&#xa0;: il a été tiré de {0}.</translation>
    </message>
    <message>
        <source>One column must be time, but no heading says which. Head it &quot;time&quot;.</source>
        <translation>Une colonne doit être le temps, mais aucun en-tête ne dit laquelle. Intitulez-la «&#xa0;temps&#xa0;».</translation>
    </message>
    <message>
        <source>What is in {0} looks like row numbers.</source>
        <translation>Le contenu de {0} ressemble à des numéros de ligne.</translation>
    </message>
    <message>
        <source>The dates were turned into {0}, with {1} as time {2}.</source>
        <translation>Les dates ont été converties en {0}, avec {1} pour temps {2}.</translation>
    </message>
    <message>
        <source>{0} is not a date like the first.</source>
        <translation>{0} n’est pas une date comme la première.</translation>
    </message>
    <message>
        <source>This date cannot be read as a time. Give days or years as numbers, or dates as text in the form 2024-03-01.</source>
        <translation>Cette date ne peut pas être lue comme un temps. Donnez des jours ou des années en nombres, ou des dates en texte de la forme 2024-03-01.</translation>
    </message>
    <message>
        <source>Each season, such as {0}, was taken as its first year.</source>
        <translation>Chaque saison, telle que {0}, a été ramenée à sa première année.</translation>
    </message>
    <message>
        <source>Summaries are not observations, and were left out: {0}.</source>
        <translation>Les statistiques de synthèse ne sont pas des observations, et ont été ignorées&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>The limit is {0} observed times, counting each replicate.</source>
        <translation>La limite est de {0} temps d’observation, chaque réplicat compris.</translation>
    </message>
    <message numerus="yes">
        <source>There are no values to fit at times {1}.</source>
        <extracomment>For one: There is no value to fit at time {1}.</extracomment>
        <translation>
            <numerusform>Il n’y a pas de valeur à ajuster au temps {1}.</numerusform>
            <numerusform>Il n’y a pas de valeurs à ajuster aux temps {1}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Values at the same time were taken as replicates, and all are fitted.</source>
        <translation>Les valeurs d’un même temps ont été lues comme des réplicats, et toutes sont ajustées.</translation>
    </message>
    <message>
        <source>Values at the same time were taken as replicates, and all are fitted, though they differ in {0}.</source>
        <translation>Les valeurs d’un même temps ont été lues comme des réplicats, et toutes sont ajustées, bien qu’elles diffèrent par {0}.</translation>
    </message>
    <message>
        <source>There are no times in {0}.</source>
        <translation>Il n’y a aucun temps dans {0}.</translation>
    </message>
    <message>
        <source>{0} is before the run starts, at time {1}. Start the run at {0} or earlier.</source>
        <translation>{0} précède le début de la simulation, au temps {1}. Faites-la commencer à {0} ou avant.</translation>
    </message>
    <message>
        <source>Time runs across the table, so each row was read as a column.</source>
        <translation>Le temps se lit de gauche à droite dans le tableau&#xa0;: chaque ligne a été lue comme une colonne.</translation>
    </message>
    <message>
        <source>The times are in {0}, but the model&apos;s unit is {1}. They were not converted, so read the model in {0}.</source>
        <translation>Les temps sont en {0}, mais le modèle compte en {1}. Ils n’ont pas été convertis&#xa0;: lisez donc le modèle en {0}.</translation>
    </message>
    <message>
        <source>Convert to {0}</source>
        <translation>Convertir en {0}</translation>
    </message>
    <message>
        <source>Growth is the share of survivors that moves on</source>
        <translation>La croissance est la part des survivants qui change de stade</translation>
    </message>
    <message>
        <source>Growth is the part of survival that moves on</source>
        <translation>La croissance est la partie de la survie qui change de stade</translation>
    </message>
    <message>
        <source>The columns are the matrix&apos;s entries: staying, and moving on</source>
        <translation>Les colonnes sont les coefficients de la matrice&#xa0;: maintien et passage</translation>
    </message>
    <message>
        <source>This is a table of stages. Survival times growth was taken to move on, and the other survivors to stay.</source>
        <translation>C’est une table des stades. Le produit de la survie par la croissance passe au stade suivant, et les autres survivants restent.</translation>
    </message>
    <message>
        <source>This is a table of stages. Growth was taken to move on, and survival less growth to stay.</source>
        <translation>C’est une table des stades. La croissance passe au stade suivant, et la survie moins la croissance reste.</translation>
    </message>
    <message>
        <source>This is a table of stages. Its columns were taken as the shares that stay and that move on.</source>
        <translation>C’est une table des stades. Ses colonnes ont été lues comme la part qui reste et celle qui passe au stade suivant.</translation>
    </message>
    <message>
        <source>The growth column cannot be read that way: a stage would have more move on than survive, or more survive than there are.</source>
        <translation>La colonne de croissance ne peut pas se lire ainsi&#xa0;: un stade aurait plus de passages que de survivants, ou plus de survivants que d’individus.</translation>
    </message>
    <message>
        <source>{0} has no growth, so all its survivors were taken to move on.</source>
        <translation>Aucune croissance n’est donnée pour {0}&#xa0;: tous ses survivants passent donc au stade suivant.</translation>
    </message>
    <message>
        <source>The last stage has growth but no stage to grow into, so that share dies.</source>
        <translation>Le dernier stade a une croissance, mais aucun stade où passer&#xa0;: cette part meurt donc.</translation>
    </message>
    <message>
        <source>{0} was divided by {1}, to give births for each one.</source>
        <translation>La colonne {0} a été divisée par {1}, pour donner les naissances par individu.</translation>
    </message>
    <message>
        <source>This looks like a life table, but its column of survival or of births is empty.</source>
        <translation>Cela ressemble à une table de vie, mais sa colonne de survie ou de naissances est vide.</translation>
    </message>
    <message>
        <source>This looks like a life table, but no column is headed births, fecundity, mx or bx.</source>
        <translation>Cela ressemble à une table de vie, mais aucune colonne ne s’intitule naissances, fécondité, mx ou bx.</translation>
    </message>
    <message>
        <source>This looks like a life table, but no column is headed survival, px, lx, nx or qx.</source>
        <translation>Cela ressemble à une table de vie, mais aucune colonne ne s’intitule survie, px, lx, nx ou qx.</translation>
    </message>
    <message>
        <source>In a life table with ax and Tx, mx is the death rate. Head the column of births &quot;births&quot; and take out mx.</source>
        <translation>Dans une table de vie avec ax et Tx, mx est le taux de mortalité. Intitulez «&#xa0;naissances&#xa0;» la colonne des naissances et retirez mx.</translation>
    </message>
    <message>
        <source>{0} numbers stages and not ages, so each was taken to last one step. If some last longer, add a column headed duration. If these are ages, head them age.</source>
        <translation>{0} numérote des stades et non des âges&#xa0;: chacun a donc été supposé durer un pas. Si certains durent plus, ajoutez une colonne «&#xa0;durée&#xa0;». Si ce sont des âges, intitulez-les «&#xa0;âge&#xa0;».</translation>
    </message>
    <message>
        <source>From {0} to the next row is {1}, but other classes span {2}. Ages must rise in equal steps: split or join rows, or give lx at single ages in place of ranges.</source>
        <translation>De {0} à la ligne suivante, l’écart est de {1}, mais d’autres classes couvrent {2}. Les âges doivent croître par pas égaux&#xa0;: scindez ou fusionnez des lignes, ou donnez lx à des âges précis plutôt que par tranches.</translation>
    </message>
    <message>
        <source>{0} is negative, and an age cannot be.</source>
        <translation>{0} est négatif, ce qu’un âge ne peut pas être.</translation>
    </message>
    <message>
        <source>{0} is not an age, so the rows were taken as classes and not as exact ages.</source>
        <translation>{0} n’est pas un âge&#xa0;: les lignes ont été lues comme des classes, et non comme des âges exacts.</translation>
    </message>
    <message>
        <source>{0} breaks the run of ages. They must rise in equal steps, one to a row.</source>
        <translation>{0} rompt la suite des âges. Ils doivent croître par pas égaux, à raison d’un par ligne.</translation>
    </message>
    <message>
        <source>{0} leaves nobody alive at the first age.</source>
        <translation>{0} ne laisse aucun survivant au premier âge.</translation>
    </message>
    <message>
        <source>{0} is more than at the age before, but survivors cannot increase.</source>
        <translation>{0} dépasse la valeur de l’âge précédent, mais le nombre de survivants ne peut pas augmenter.</translation>
    </message>
    <message>
        <source>A table with {0} needs a column headed survival, with the share of each stage that survives one step.</source>
        <translation>Un tableau avec {0} demande une colonne «&#xa0;survie&#xa0;», donnant la part de chaque stade qui survit un pas.</translation>
    </message>
    <message>
        <source>No column is headed age or x, so the rows were taken as ages 0, 1, 2 and so on.</source>
        <translation>Aucune colonne ne s’intitule âge ou x&#xa0;: les lignes ont été lues comme les âges 0, 1, 2, etc.</translation>
    </message>
    <message>
        <source>A mortality of {0} leaves nobody for the later ages. If the column is survival from birth, head it lx.</source>
        <translation>Une mortalité de {0} ne laisse aucun survivant pour les âges suivants. Si la colonne est la survie depuis la naissance, intitulez-la lx.</translation>
    </message>
    <message>
        <source>The survival column cannot be survival from birth: it starts at 0, or rises with age.</source>
        <translation>La colonne de survie ne peut pas être la survie depuis la naissance&#xa0;: elle commence à 0, ou augmente avec l’âge.</translation>
    </message>
    <message>
        <source>The survival column cannot be survival to the next age: it has values above 1.</source>
        <translation>La colonne de survie ne peut pas être la survie jusqu’à l’âge suivant&#xa0;: elle a des valeurs supérieures à 1.</translation>
    </message>
    <message>
        <source>{0} falls with age, and was read as survival from birth.</source>
        <translation>La colonne {0} décroît avec l’âge, et a été lue comme la survie depuis la naissance.</translation>
    </message>
    <message>
        <source>{0} falls with age, but was read as survival to the next age.</source>
        <translation>La colonne {0} décroît avec l’âge, mais a été lue comme la survie jusqu’à l’âge suivant.</translation>
    </message>
    <message>
        <source>From birth (lx)</source>
        <translation>Depuis la naissance (lx)</translation>
    </message>
    <message>
        <source>To the next age (px)</source>
        <translation>Jusqu’à l’âge suivant (px)</translation>
    </message>
    <message>
        <source>{0} was taken as the offspring of all who are alive at each age, and divided by {1}.</source>
        <translation>La colonne {0} a été lue comme les descendants de tous les vivants de chaque âge, et divisée par {1}.</translation>
    </message>
    <message>
        <source>{0} was taken as the offspring of one individual.</source>
        <translation>La colonne {0} a été lue comme les descendants d’un individu.</translation>
    </message>
    <message>
        <source>Of one individual</source>
        <translation>D’un individu</translation>
    </message>
    <message>
        <source>Of all who are alive</source>
        <translation>De tous les vivants</translation>
    </message>
    <message>
        <source>Nobody is alive from {0} on, so those rows were left out.</source>
        <translation>Il n’y a plus de survivants à partir de {0}&#xa0;: ces lignes ont été ignorées.</translation>
    </message>
    <message>
        <source>Survival from birth starts at {0} and not at 1, so each value was divided by {0}.</source>
        <translation>La survie depuis la naissance commence à {0} et non à 1&#xa0;: chaque valeur a été divisée par {0}.</translation>
    </message>
    <message>
        <source>{0} is open-ended, but the table gives no survival for it, so nobody lives beyond its first step.</source>
        <translation>La classe {0} est ouverte, mais la table ne lui donne pas de survie&#xa0;: aucun individu ne vit donc au-delà de son premier pas.</translation>
    </message>
    <message>
        <source>The last age has a survival of {0}, which was taken as the share that stays in that class.</source>
        <translation>Le dernier âge a une survie de {0}, lue comme la part qui reste dans cette classe.</translation>
    </message>
    <message>
        <source>The last age has a survival of {0}, which was not used.</source>
        <translation>Le dernier âge a une survie de {0}, qui n’a pas servi.</translation>
    </message>
    <message>
        <source>They stay, and go on breeding</source>
        <translation>Ils restent, et se reproduisent encore</translation>
    </message>
    <message>
        <source>Life ends with the table</source>
        <translation>La vie s’arrête avec la table</translation>
    </message>
    <message>
        <source>The table starts at age {0}. Its first survivorship, {1}, was taken as survival from birth to then.</source>
        <translation>La table commence à l’âge {0}. Sa première survie cumulée, {1}, a été lue comme la survie de la naissance à cet âge.</translation>
    </message>
    <message>
        <source>The table starts at age {0}, and does not say how many die before. All were taken to reach it.</source>
        <translation>La table commence à l’âge {0}, et ne dit pas combien meurent avant. Tous ont été supposés l’atteindre.</translation>
    </message>
    <message>
        <source>The ages can all be reached from birth only in steps of {0}. Classes with no births and no deaths were put between them.</source>
        <translation>Depuis la naissance, on n’atteint tous les âges que par pas de {0}. Des classes sans naissances ni décès ont été intercalées.</translation>
    </message>
    <message>
        <source>Births at age 0 are {0}, which no census can count, since nobody breeds at birth. Later births were divided by 1 - {0}, so that λ solves the Euler-Lotka equation. The matrix&apos;s R0 is therefore not the sum of lx mx, which is {1}.</source>
        <translation>Les naissances à l’âge 0 valent {0}, ce qu’aucun recensement ne peut compter, car nul ne se reproduit à la naissance. Les naissances suivantes ont été divisées par 1 - {0}, pour que λ vérifie l’équation d’Euler-Lotka. Le R0 de la matrice n’est donc pas la somme des lx mx, qui vaut {1}.</translation>
    </message>
    <message>
        <source>Births at age 0 are {0}, which this census cannot count. They were left out.</source>
        <translation>Les naissances à l’âge 0 valent {0}, ce que ce recensement ne peut pas compter. Elles ont été ignorées.</translation>
    </message>
    <message>
        <source>As entered: the births are the matrix&apos;s first row</source>
        <translation>Telle quelle&#xa0;: les naissances sont la première ligne de la matrice</translation>
    </message>
    <message>
        <source>Counted just before breeding</source>
        <translation>Recensement juste avant la reproduction</translation>
    </message>
    <message>
        <source>Counted just after breeding</source>
        <translation>Recensement juste après la reproduction</translation>
    </message>
    <message>
        <source>This is a life table. Its births, as entered, were taken as fecundity in the first row.</source>
        <translation>C’est une table de vie. Ses naissances, telles quelles, ont été lues comme la fécondité de la première ligne.</translation>
    </message>
    <message>
        <source>This is a life table. It was read with a census just before breeding.</source>
        <translation>C’est une table de vie. Elle a été lue avec un recensement juste avant la reproduction.</translation>
    </message>
    <message>
        <source>This is a life table. It was read with a census just after breeding.</source>
        <translation>C’est une table de vie. Elle a été lue avec un recensement juste après la reproduction.</translation>
    </message>
    <message>
        <source>Its λ solves the Euler-Lotka equation.</source>
        <translation>Son λ vérifie l’équation d’Euler-Lotka.</translation>
    </message>
    <message>
        <source>No census fits these ages: from birth to the last of them is not a whole number of steps, or is more than {0}. As entered, λ does not solve the Euler-Lotka equation.</source>
        <translation>Aucun recensement ne convient à ces âges&#xa0;: de la naissance au dernier, le nombre de pas n’est pas entier, ou dépasse {0}. Pour la table telle quelle, λ ne vérifie pas l’équation d’Euler-Lotka.</translation>
    </message>
    <message>
        <source>Births at age 0 are {0}, too many to be born to newborns. So the columns were taken as the matrix&apos;s own entries, with births counted one step later.</source>
        <translation>Les naissances à l’âge 0 valent {0}, trop pour des nouveau-nés. Les colonnes ont donc été lues comme les coefficients mêmes de la matrice, les naissances étant comptées un pas plus tard.</translation>
    </message>
    <message>
        <source>Births at age 0 are {0}. If newborns had so many at birth, no λ solves the Euler-Lotka equation. The λ given is that of the matrix as entered, with births counted one step later.</source>
        <translation>Les naissances à l’âge 0 valent {0}. Si les nouveau-nés en avaient autant dès la naissance, aucun λ ne vérifierait l’équation d’Euler-Lotka. Le λ donné est celui de la matrice telle quelle, les naissances étant comptées un pas plus tard.</translation>
    </message>
    <message>
        <source>The ages do not rise in equal steps, and are too uneven to be laid on one finer step. Round each age to a multiple of one step, such as {0}, with at most {1} steps in all.</source>
        <translation>Les âges ne croissent pas par pas égaux, et sont trop irréguliers pour un même pas plus fin. Arrondissez chaque âge à un multiple d’un pas, tel que {0}, avec au plus {1} pas en tout.</translation>
    </message>
    <message>
        <source>The ages do not rise in equal steps, so the rows cannot be a matrix&apos;s classes as entered.</source>
        <translation>Les âges ne croissent pas par pas égaux&#xa0;: telles quelles, les lignes ne peuvent pas être les classes d’une matrice.</translation>
    </message>
    <message>
        <source>No census fits these ages, so the table can only be read as entered.</source>
        <translation>Aucun recensement ne convient à ces âges&#xa0;: la table ne peut être lue que telle quelle.</translation>
    </message>
    <message>
        <source>As entered, survival from birth to the first age, {0}, is not used.</source>
        <translation>Dans la table telle quelle, la survie de la naissance au premier âge, {0}, ne sert pas.</translation>
    </message>
    <message>
        <source>This census does not count newborns, so their start of {0} was left out.</source>
        <translation>Ce recensement ne compte pas les nouveau-nés&#xa0;: leur effectif de départ, {0}, a été ignoré.</translation>
    </message>
    <message>
        <source>{0} was raised to the power {1}, to give survival from one row to the next.</source>
        <translation>La colonne {0} a été élevée à la puissance {1}, pour donner la survie d’une ligne à la suivante.</translation>
    </message>
    <message>
        <source>{0} was multiplied by the length of each age class, to give all the births in that class.</source>
        <translation>La colonne {0} a été multipliée par la durée de chaque classe d’âge, pour donner toutes les naissances de la classe.</translation>
    </message>
    <message>
        <source>{0} was taken as the births in a whole age class of length {1}. If it is for one year or one day, put &quot;per year&quot; or &quot;per day&quot; in the heading.</source>
        <translation>La colonne {0} a été lue comme les naissances de toute une classe d’âge de durée {1}. Si elle vaut pour un an ou un jour, mettez «&#xa0;par an&#xa0;» ou «&#xa0;par jour&#xa0;» dans l’en-tête.</translation>
    </message>
    <message>
        <source>{0} was taken as births for each one, since no column counts those alive. If it is for them all, add a column headed nx.</source>
        <translation>La colonne {0} a été lue comme les naissances par individu, car aucune colonne ne compte les vivants. Si elle vaut pour eux tous, ajoutez une colonne nx.</translation>
    </message>
    <message>
        <source>The first row has no numbers, and was left out.</source>
        <translation>La première ligne n’a pas de nombres, et a été ignorée.</translation>
    </message>
    <message numerus="yes">
        <source>The last {0} rows, from the one that starts with {1}, are not classes with rates, and were left out.</source>
        <extracomment>For one: The last row, which starts with {1}, is not a class with rates, and was left out.</extracomment>
        <translation>
            <numerusform>La dernière ligne, qui commence par {1}, n’est pas une classe avec des taux, et a été ignorée.</numerusform>
            <numerusform>Les {0} dernières lignes, à partir de celle qui commence par {1}, ne sont pas des classes avec des taux, et ont été ignorées.</numerusform>
        </translation>
    </message>
    <message>
        <source>{0} is above 1, so it is not a share. If it is a percentage, put % in the heading; if it counts survivors, head the column lx.</source>
        <translation>{0} dépasse 1&#xa0;: ce n’est donc pas une proportion. Si c’est un pourcentage, mettez % dans l’en-tête&#x202f;; si c’est un nombre de survivants, intitulez la colonne lx.</translation>
    </message>
    <message numerus="yes">
        <source>Survival was taken from {1} and births from {2}. The columns {3} were not used.</source>
        <extracomment>For one: Survival was taken from {1} and births from {2}. The column {3} was not used.</extracomment>
        <translation>
            <numerusform>La survie a été tirée de {1} et les naissances de {2}. La colonne {3} n’a pas servi.</numerusform>
            <numerusform>La survie a été tirée de {1} et les naissances de {2}. Les colonnes {3} n’ont pas servi.</numerusform>
        </translation>
    </message>
    <message>
        <source>At {0}, {1} is {2}, but the columns that were used give {3}.</source>
        <translation>Pour {0}, {1} vaut {2}, mais les colonnes utilisées donnent {3}.</translation>
    </message>
    <message>
        <source>Only the last stage can be open-ended. This one needs a duration.</source>
        <translation>Seul le dernier stade peut être ouvert. Celui-ci demande une durée.</translation>
    </message>
    <message>
        <source>{0} is less than one step, which is the least that a stage can last.</source>
        <translation>{0} fait moins d’un pas, durée minimale d’un stade.</translation>
    </message>
    <message>
        <source>Each stage&apos;s duration was worked out from {0} and {1}.</source>
        <translation>La durée de chaque stade a été calculée d’après {0} et {1}.</translation>
    </message>
    <message>
        <source>{0} was taken as being for one step. If it is for the whole of each stage, head it &quot;survival through stage&quot;.</source>
        <translation>La colonne {0} a été supposée valoir pour un pas. Si elle vaut pour tout le stade, intitulez-la «&#xa0;survie sur tout le stade&#xa0;».</translation>
    </message>
    <message>
        <source>{0} was taken as being for the whole of each stage, and spread evenly over its steps. If it is for one step, head it &quot;survival per step&quot;.</source>
        <translation>La colonne {0} a été supposée valoir pour tout le stade, et répartie également sur ses pas. Si elle vaut pour un pas, intitulez-la «&#xa0;survie par pas&#xa0;».</translation>
    </message>
    <message>
        <source>{0} has no end, so its survival was taken as being for one step.</source>
        <translation>Le stade {0} n’a pas de fin&#xa0;: sa survie a été supposée valoir pour un pas.</translation>
    </message>
    <message>
        <source>With a survival of 0, {0} lasts one step and not {1}. Give the share that lives to the end of that stage.</source>
        <translation>Avec une survie de 0, le stade {0} dure un pas et non {1}. Donnez la part qui vit jusqu’à la fin de ce stade.</translation>
    </message>
    <message>
        <source>{0} was multiplied by {1}, to give births in one step.</source>
        <translation>La colonne {0} a été multipliée par {1}, pour donner les naissances en un pas.</translation>
    </message>
    <message>
        <source>{0} was taken as the births of one individual in one step. If it is for a whole stage, divide it by the duration.</source>
        <translation>La colonne {0} a été lue comme les naissances d’un individu en un pas. Si elle vaut pour tout un stade, divisez-la par la durée.</translation>
    </message>
    <message>
        <source>Crouse: ages within a stage as in a steady population</source>
        <translation>Crouse&#xa0;: dans un stade, les âges d’une population stationnaire</translation>
    </message>
    <message>
        <source>1 / duration: the same share of survivors at every step</source>
        <translation>1 / durée&#xa0;: la même part des survivants à chaque pas</translation>
    </message>
    <message>
        <source>Iterated (Caswell): ages within a stage as at λ</source>
        <translation>Itérée (Caswell)&#xa0;: dans un stade, les âges que donne λ</translation>
    </message>
    <message>
        <source>This is a stage table. The share that moves on from each stage was worked out by Crouse&apos;s method.</source>
        <translation>C’est une table des stades. La part qui passe de chaque stade au suivant a été calculée par la méthode de Crouse.</translation>
    </message>
    <message>
        <source>This is a stage table. The share of survivors that moves on was taken as 1 / duration.</source>
        <translation>C’est une table des stades. La part des survivants qui passe au stade suivant a été prise égale à 1 / durée.</translation>
    </message>
    <message>
        <source>This is a stage table. The share that moves on from each stage was worked out by iterating on λ.</source>
        <translation>C’est une table des stades. La part qui passe de chaque stade au suivant a été calculée par itération sur λ.</translation>
    </message>
    <message>
        <source>A table with durations needs each stage&apos;s survival for one step, and {0} is survival from birth.</source>
        <translation>Une table avec des durées demande la survie de chaque stade sur un pas, or {0} est la survie depuis la naissance.</translation>
    </message>
    <message>
        <source>{0} and {1} are in different units of time. Give both for the same step.</source>
        <translation>{0} et {1} n’ont pas la même unité de temps. Donnez les deux pour le même pas.</translation>
    </message>
    <message>
        <source>The ranges in {0} are of unequal length, so they were taken as stages that last {1}.</source>
        <translation>Les tranches de {0} sont de longueurs inégales&#xa0;: elles ont été lues comme des stades qui durent {1}.</translation>
    </message>
    <message>
        <source>{0} is in another unit than the durations above it. Give them all in the unit of time that survival is for.</source>
        <translation>{0} n’est pas dans la même unité que les durées précédentes. Donnez-les toutes dans l’unité de temps de la survie.</translation>
    </message>
    <message>
        <source>{0} was converted to {1}.</source>
        <translation>La colonne {0} a été convertie en {1}.</translation>
    </message>
    <message>
        <source>Line {0}: A quotation mark is never closed.</source>
        <translation>Ligne {0}&#xa0;: Un guillemet n’est jamais fermé.</translation>
    </message>
    <message>
        <source>The limit is 60 MB of text in the cells of a table. This table has more.</source>
        <translation>La limite est de 60 Mo de texte dans les cellules d’un tableau. Celui-ci en a davantage.</translation>
    </message>
    <message>
        <source>The LaTeX matrix has a factor, a power or a transpose outside its brackets. Instar reads only the cells: write them as they are meant.</source>
        <translation>La matrice LaTeX a un facteur, une puissance ou une transposition hors de ses parenthèses. Instar ne lit que les cases&#xa0;: écrivez-y les valeurs voulues.</translation>
    </message>
    <message>
        <source>The LaTeX {0} has no \end, so rows may be missing.</source>
        <translation>L’environnement LaTeX {0} n’a pas de \end&#xa0;: il peut manquer des lignes.</translation>
    </message>
    <message>
        <source>There is more than one LaTeX matrix here. Keep just one.</source>
        <translation>Il y a ici plus d’une matrice LaTeX. N’en gardez qu’une.</translation>
    </message>
    <message>
        <source>Line {0}: R left rows or columns out. Save the table with write.csv.</source>
        <translation>Ligne {0}&#xa0;: R a omis des lignes ou des colonnes. Enregistrez le tableau avec write.csv.</translation>
    </message>
    <message>
        <source>A tibble prints only three digits. To keep them all, use write.csv.</source>
        <translation>Un tibble n’affiche que trois chiffres. Pour les garder tous, utilisez write.csv.</translation>
    </message>
    <message>
        <source>In row {0}, column {1}, MATLAB rounded a value to {2}; a true zero prints as 0. Print the matrix again with mat2str, or after &quot;format long g&quot;.</source>
        <translation>Ligne {0}, colonne {1}, MATLAB a arrondi une valeur à {2}&#x202f;; un vrai zéro s’affiche 0. Réaffichez la matrice avec mat2str, ou après «&#xa0;format long g&#xa0;».</translation>
    </message>
    <message>
        <source>The values were multiplied by the printed scale factor, {0}, under which small ones have few digits. mat2str prints them all.</source>
        <translation>Les valeurs ont été multipliées par le facteur d’échelle affiché, {0}, qui laisse peu de chiffres aux plus petites. mat2str les affiche tous.</translation>
    </message>
    <message>
        <source>The workbook is damaged: its rows are out of order.</source>
        <translation>Le classeur est endommagé&#xa0;: ses lignes sont dans le désordre.</translation>
    </message>
    <message>
        <source>The workbook is damaged: its columns are out of order.</source>
        <translation>Le classeur est endommagé&#xa0;: ses colonnes sont dans le désordre.</translation>
    </message>
    <message>
        <source>The workbook is damaged: a cell refers to text that is not there.</source>
        <translation>Le classeur est endommagé&#xa0;: une cellule renvoie à un texte absent.</translation>
    </message>
    <message>
        <source>This is a zip archive, but not an .xlsx workbook. Save the table as .xlsx or CSV.</source>
        <translation>C’est une archive zip, mais pas un classeur .xlsx. Enregistrez le tableau en .xlsx ou en CSV.</translation>
    </message>
    <message>
        <source>The limit is {0} sheets in a workbook.</source>
        <translation>La limite est de {0} feuilles par classeur.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of 100 MB.</source>
        <translation>Une fois décompressé, le classeur dépasse la limite de 100 Mo.</translation>
    </message>
    <message>
        <source>The workbook is larger than the limit of 20 MB.</source>
        <translation>Le classeur dépasse la limite de 20 Mo.</translation>
    </message>
    <message>
        <source>The workbook is damaged: it is not a whole zip archive.</source>
        <translation>Le classeur est endommagé&#xa0;: ce n’est pas une archive zip complète.</translation>
    </message>
    <message>
        <source>The workbook is damaged: {0} is missing or locked.</source>
        <translation>Le classeur est endommagé&#xa0;: {0} est absent ou verrouillé.</translation>
    </message>
    <message>
        <source>The workbook is damaged: {0} is packed in an unusual way.</source>
        <translation>Le classeur est endommagé&#xa0;: {0} est compressé de façon inhabituelle.</translation>
    </message>
    <message>
        <source>The workbook is damaged: {0} does not unpack to what was packed.</source>
        <translation>Le classeur est endommagé&#xa0;: décompressé, {0} diffère de l’original.</translation>
    </message>
    <message>
        <source>The limit is about 500,000 filled cells in a workbook. Copy the table into a new one.</source>
        <translation>La limite est d’environ 500&#x202f;000 cellules remplies par classeur. Copiez le tableau dans un nouveau classeur.</translation>
    </message>
    <message>
        <source>The workbook is damaged: {0} is not sound XML.</source>
        <translation>Le classeur est endommagé&#xa0;: {0} n’est pas du XML valide.</translation>
    </message>
    <message>
        <source>Not used, since it has another number of stages: {0}.</source>
        <translation>Non utilisé, car le nombre de stades diffère&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>Not used: {0}. {1}</source>
        <translation>Non utilisé&#xa0;: {0}. {1}</translation>
    </message>
    <message>
        <source>Environments need at least two matrices with the same stages, and only one was found.</source>
        <translation>Des environnements demandent au moins deux matrices aux mêmes stades, et une seule a été trouvée.</translation>
    </message>
    <message>
        <source>These {0} matrices were taken as equally likely environments: {1}.</source>
        <translation>Ces {0} matrices ont été lues comme des environnements équiprobables&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>This is a model and not a table, so the options for reading a table do not apply.</source>
        <translation>C’est un modèle et non un tableau&#xa0;: les options de lecture d’un tableau ne s’appliquent pas.</translation>
    </message>
    <message>
        <source>{0} is not one of {1}.</source>
        <translation>{0} ne figure pas parmi {1}.</translation>
    </message>
    <message>
        <source>{0} is not a whole number from 1.</source>
        <translation>{0} n’est pas un entier à partir de 1.</translation>
    </message>
    <message>
        <source>{0} is not a cell, as ROW:COLUMN.</source>
        <translation>{0} n’est pas une case, de la forme LIGNE:COLONNE.</translation>
    </message>
    <message>
        <source>{0} is not one of {1}. Unicode needs no option.</source>
        <translation>{0} ne figure pas parmi {1}. Unicode ne demande aucune option.</translation>
    </message>
    <message>
        <source>λ = {0}, R0 = {1}</source>
        <translation>λ = {0}&#x202f;; R0 = {1}</translation>
    </message>
    <message>
        <source>λ = {0}</source>
        <translation>λ = {0}</translation>
    </message>
    <message>
        <source>{0} changes only the times.</source>
        <translation>{0} ne change que les temps.</translation>
    </message>
    <message>
        <source>{0} takes {1}, with {2}.</source>
        <translation>{0} prend {1}, avec {2}.</translation>
    </message>
    <message>
        <source>Without {0}, it gives {1}.</source>
        <translation>Sans {0}, on obtient {1}.</translation>
    </message>
    <message>
        <source>{0} gives {1}.</source>
        <translation>{0} donne {1}.</translation>
    </message>
    <message>
        <source>The length of a step must be above 0, not {0}.</source>
        <translation>La durée d’un pas doit être supérieure à 0&#x202f;; elle vaut {0}.</translation>
    </message>
    <message>
        <source>If that looks wrong, name another code page with --encoding.</source>
        <translation>Si cela semble faux, indiquez une autre page de codes avec --encoding.</translation>
    </message>
    <message>
        <source>That gives {0}.</source>
        <translation>On obtient {0}.</translation>
    </message>
    <message>
        <source>This is a model of equations, so it has no census to choose.</source>
        <translation>C’est un modèle d’équations&#xa0;: il n’y a pas de recensement à choisir.</translation>
    </message>
    <message>
        <source>{0}: There is no such file or example.</source>
        <translation>{0}&#xa0;: Il n’y a ni fichier ni exemple de ce nom.</translation>
    </message>
    <message>
        <source>Some values are beyond the range of numbers.</source>
        <translation>Certaines valeurs sortent de la plage des nombres représentables.</translation>
    </message>
    <message>
        <source>The population does not grow.</source>
        <translation>La population ne croît pas.</translation>
    </message>
    <message>
        <source>The population does not decline.</source>
        <translation>La population ne décline pas.</translation>
    </message>
    <message>
        <source>λ is 0, which has no logarithm.</source>
        <translation>λ vaut 0, qui n’a pas de logarithme.</translation>
    </message>
    <message>
        <source>λ is 0: the population dies out altogether within a few steps.</source>
        <translation>λ vaut 0&#xa0;: la population s’éteint entièrement en quelques pas.</translation>
    </message>
    <message>
        <source>This start never reaches the stages that grow at λ: growth at low density tends to {0}, and the stable distribution is not approached.</source>
        <translation>Depuis cet état initial, la population n’atteint jamais les stades qui croissent au taux λ&#xa0;: à faible densité, la croissance tend vers {0}, et la distribution stable n’est pas approchée.</translation>
    </message>
    <message>
        <source>This start never reaches the stages that grow at λ: growth tends to {0}, and the stable distribution is not approached.</source>
        <translation>Depuis cet état initial, la population n’atteint jamais les stades qui croissent au taux λ&#xa0;: la croissance tend vers {0}, et la distribution stable n’est pas approchée.</translation>
    </message>
    <message>
        <source>At low density the population cycles every {0} steps around the stable distribution, and never settles on it.</source>
        <translation>À faible densité, la population suit un cycle de {0} pas autour de la distribution stable, sans jamais s’y fixer.</translation>
    </message>
    <message>
        <source>The population cycles every {0} steps around the stable distribution, and never settles on it.</source>
        <translation>La population suit un cycle de {0} pas autour de la distribution stable, sans jamais s’y fixer.</translation>
    </message>
    <message>
        <source>Rates depend on t: the analysis is of the matrix at t = 0.</source>
        <translation>Les taux dépendent de t&#xa0;: l’analyse porte sur la matrice à t = 0.</translation>
    </message>
    <message>
        <source>The start is empty, so the population stays at 0.</source>
        <translation>La population initiale est vide&#xa0;: la population reste à 0.</translation>
    </message>
    <message>
        <source>No life cycle closes: the population dies out and approaches no stable distribution.</source>
        <translation>Aucun cycle de vie ne se boucle&#xa0;: la population s’éteint et ne tend vers aucune distribution stable.</translation>
    </message>
    <message>
        <source>λ is a repeated eigenvalue: the stable distribution is approached only very slowly.</source>
        <translation>λ est une valeur propre multiple&#xa0;: la distribution stable n’est approchée que très lentement.</translation>
    </message>
    <message>
        <source>There is more than one positive equilibrium, so the outcome can depend on the start.</source>
        <translation>Il y a plus d’un équilibre positif&#xa0;: l’issue peut dépendre de l’état initial.</translation>
    </message>
    <message>
        <source>The equilibrium is only neutral: a small push neither fades nor grows, and there may be a whole line of others.</source>
        <translation>L’équilibre n’est que neutre&#xa0;: une petite perturbation ne s’amortit ni ne s’amplifie, et il peut y en avoir toute une ligne d’autres.</translation>
    </message>
    <message>
        <source>The equilibrium is not stable: the population does not settle at it.</source>
        <translation>L’équilibre n’est pas stable&#xa0;: la population ne s’y fixe pas.</translation>
    </message>
    <message>
        <source>The matrix is reducible: not every stage leads to every stage.</source>
        <translation>La matrice est réductible&#xa0;: tous les stades ne mènent pas à tous les autres.</translation>
    </message>
    <message>
        <source>At the equilibrium there are too few to meet a quota in full.</source>
        <translation>À l’équilibre, l’effectif ne suffit pas pour remplir un quota.</translation>
    </message>
    <message>
        <source>From this start the proportions never settle on the stable distribution.</source>
        <translation>Depuis cet état initial, les proportions ne convergent jamais vers la distribution stable.</translation>
    </message>
    <message>
        <source>The yield has no peak in this range.</source>
        <translation>Le rendement n’a pas de maximum dans cet intervalle.</translation>
    </message>
    <message>
        <source>The matrices are compared at low density and t = 0.</source>
        <translation>Les matrices sont comparées à faible densité et à t = 0.</translation>
    </message>
    <message>
        <source>Rates vary by chance: the mean matrices are compared.</source>
        <translation>Les taux varient au hasard&#xa0;: ce sont les matrices moyennes qui sont comparées.</translation>
    </message>
    <message>
        <source>A harvest is part of its matrix here: it scales every rate into that stage.</source>
        <translation>Un prélèvement fait ici partie de sa matrice&#xa0;: il multiplie tous les taux qui mènent à ce stade.</translation>
    </message>
    <message>
        <source>Numbers that are removed or added are no part of a matrix, and are not compared.</source>
        <translation>Les nombres retirés ou ajoutés ne font pas partie d’une matrice, et ne sont pas comparés.</translation>
    </message>
    <message>
        <source>The two models&apos; steps differ in length, and each λ is for its own step.</source>
        <translation>Les pas des deux modèles n’ont pas la même durée, et chaque λ vaut pour son propre pas.</translation>
    </message>
    <message>
        <source>A single stage has no second eigenvalue.</source>
        <translation>Un stade unique n’a pas de deuxième valeur propre.</translation>
    </message>
    <message>
        <source>The second eigenvalue is 0: the start is wholly forgotten within a few steps.</source>
        <translation>La deuxième valeur propre est 0&#xa0;: l’état initial est entièrement oublié en quelques pas.</translation>
    </message>
    <message>
        <source>The proportions do not settle within {0} steps.</source>
        <translation>Les proportions ne convergent pas en {0} pas.</translation>
    </message>
    <message>
        <source>Two parts of the life cycle grow at rates too close to tell apart.</source>
        <translation>Deux parties du cycle de vie croissent à des taux trop proches pour être distingués.</translation>
    </message>
    <message>
        <source>No life cycle closes, so every population dies out and λ = 0 has several eigenvectors.</source>
        <translation>Aucun cycle de vie ne se boucle&#xa0;: toute population s’éteint, et λ = 0 a plusieurs vecteurs propres.</translation>
    </message>
    <message>
        <source>Separate parts of the life cycle grow equally fast, so the outcome depends on the start.</source>
        <translation>Des parties séparées du cycle de vie croissent aussi vite l’une que l’autre&#xa0;: l’issue dépend de l’état initial.</translation>
    </message>
    <message>
        <source>The eigenvalues of this matrix could not be computed.</source>
        <translation>Les valeurs propres de cette matrice n’ont pas pu être calculées.</translation>
    </message>
    <message>
        <source>There is no oscillation that outlasts the other transients: no second eigenvalue is complex or negative.</source>
        <translation>Aucune oscillation ne dure plus que les autres transitoires&#xa0;: aucune deuxième valeur propre n’est complexe ou négative.</translation>
    </message>
    <message>
        <source>The rates change with time, so there is no equilibrium.</source>
        <translation>Les taux changent avec le temps&#xa0;: il n’y a pas d’équilibre.</translation>
    </message>
    <message>
        <source>No rate depends on density, so nothing holds the population at one size.</source>
        <translation>Aucun taux ne dépend de la densité&#xa0;: rien ne maintient la population à une taille donnée.</translation>
    </message>
    <message>
        <source>There is no positive equilibrium: the population does not grow even at low density.</source>
        <translation>Il n’y a pas d’équilibre positif&#xa0;: la population ne croît pas, même à faible densité.</translation>
    </message>
    <message>
        <source>There is no positive equilibrium: no density was found at which growth stops.</source>
        <translation>Il n’y a pas d’équilibre positif&#xa0;: aucune densité n’a été trouvée à laquelle la croissance s’arrête.</translation>
    </message>
    <message>
        <source>Survival out of {0} adds up to {1}, which is more than 1.</source>
        <translation>La somme des survies du stade {0} vaut {1}, soit plus de 1.</translation>
    </message>
    <message>
        <source>The same goes for {0} other stages.</source>
        <translation>Il en va de même pour {0} autres stades.</translation>
    </message>
    <message>
        <source>The same goes for {0}.</source>
        <translation>Il en va de même pour {0}.</translation>
    </message>
    <message>
        <source>No offspring go on to breed, so there are no generations.</source>
        <translation>Aucun descendant ne se reproduit à son tour&#xa0;: il n’y a pas de générations.</translation>
    </message>
    <message>
        <source>Separate parts of the life cycle all have λ = 1, with different generation times.</source>
        <translation>Des parties séparées du cycle de vie ont toutes λ = 1, avec des temps de génération différents.</translation>
    </message>
    <message>
        <source>Some individuals never die, so sums over a lifetime are infinite.</source>
        <translation>Certains individus ne meurent jamais&#xa0;: les sommes sur une vie sont infinies.</translation>
    </message>
    <message>
        <source>Sums over a lifetime are beyond the range of numbers.</source>
        <translation>Les sommes sur une vie sortent de la plage des nombres représentables.</translation>
    </message>
    <message>
        <source>Births are the matrix&apos;s first row, and are counted one step later, so x is the age at the end of each class. For an lx, mx table, choose a pre- or post-breeding census.</source>
        <translation>Les naissances sont la première ligne de la matrice, et sont comptées un pas plus tard&#xa0;: x est donc l’âge à la fin de chaque classe. Pour une table lx, mx, choisissez un recensement avant ou après la reproduction.</translation>
    </message>
    <message>
        <source>Births at {0} are left out: nobody breeds at the moment of birth.</source>
        <translation>Les naissances pour {0} sont ignorées&#xa0;: nul ne se reproduit à l’instant de sa naissance.</translation>
    </message>
    <message>
        <source>lx includes the survival factor, {0}.</source>
        <translation>lx inclut le facteur de survie, {0}.</translation>
    </message>
    <message>
        <source>mx includes the fecundity factor, {0}.</source>
        <translation>mx inclut le facteur de fécondité, {0}.</translation>
    </message>
    <message>
        <source>The rates are those at low density and t = 0.</source>
        <translation>Les taux sont pris à faible densité et à t = 0.</translation>
    </message>
    <message>
        <source>No newborn lives to breed, so there are no generations.</source>
        <translation>Aucun nouveau-né ne vit assez pour se reproduire&#xa0;: il n’y a pas de générations.</translation>
    </message>
    <message>
        <source>The rates are those of the matrix at low density: the mean over any environments, less any standing harvest.</source>
        <translation>Les taux sont ceux de la matrice à faible densité&#xa0;: la moyenne des éventuels environnements, moins tout prélèvement permanent.</translation>
    </message>
    <message>
        <source>Nobody in {0} ever dies, so sums over a lifetime are infinite.</source>
        <translation>Dans {0}, aucun individu ne meurt jamais&#xa0;: les sommes sur une vie sont infinies.</translation>
    </message>
    <message>
        <source>A share of {0} stays on in {1}. The last row is for all those later ages: the sum of their lx, at their mean age.</source>
        <translation>Une part de {0} reste dans {1}. La dernière ligne regroupe tous ces âges ultérieurs&#xa0;: la somme de leurs lx, à leur âge moyen.</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Plus âgés</translation>
    </message>
    <message>
        <source>Some rates have no value in an empty population, or their sums are too large.</source>
        <translation>Certains taux n’ont pas de valeur dans une population vide, ou leurs sommes sont trop grandes.</translation>
    </message>
    <message>
        <source>An action changes with time, so there is no equilibrium.</source>
        <translation>Une action change avec le temps&#xa0;: il n’y a pas d’équilibre.</translation>
    </message>
    <message>
        <source>There is no equilibrium: the population does not decline by itself, so with releases it keeps growing.</source>
        <translation>Il n’y a pas d’équilibre&#xa0;: la population ne décline pas d’elle-même, donc avec des lâchers elle ne cesse de croître.</translation>
    </message>
    <message>
        <source>There is no equilibrium: at no size do growth and removals balance.</source>
        <translation>Il n’y a pas d’équilibre&#xa0;: à aucune taille la croissance et les retraits ne se compensent.</translation>
    </message>
    <message>
        <source>No stage breeds, so none is mature.</source>
        <translation>Aucun stade ne se reproduit&#xa0;: aucun n’est donc mature.</translation>
    </message>
    <message>
        <source>Survival adds up to more than 1 on the way to maturity, so it is no chance.</source>
        <translation>La survie totalise plus de 1 avant la maturité&#xa0;: ce n’est donc pas une probabilité.</translation>
    </message>
    <message>
        <source>No newborn reaches a stage that breeds.</source>
        <translation>Aucun nouveau-né n’atteint un stade reproducteur.</translation>
    </message>
    <message>
        <source>The rates differ too widely for λ to be computed.</source>
        <translation>Les taux sont trop disparates pour que λ puisse être calculé.</translation>
    </message>
    <message>
        <source>The population explodes beyond any number.</source>
        <translation>La population devient trop grande pour être calculée.</translation>
    </message>
    <message>
        <source>The run stops at step {0}. {1}</source>
        <translation>La simulation s’arrête au pas {0}. {1}</translation>
    </message>
    <message>
        <source>The quota of {0} from {1} cannot be met at step {2}, when that stage holds {3}.</source>
        <translation>Le quota de {0} sur {1} ne peut pas être rempli au pas {2}, où ce stade compte {3}.</translation>
    </message>
    <message numerus="yes">
        <source>A quota is missed at {0} later steps too.</source>
        <extracomment>For one: A quota is missed at {0} later step too.</extracomment>
        <translation>
            <numerusform>Un quota est aussi manqué à {0} pas ultérieur.</numerusform>
            <numerusform>Un quota est aussi manqué à {0} pas ultérieurs.</numerusform>
        </translation>
    </message>
    <message>
        <source>No life cycle closes, so λ is 0 and has no slope.</source>
        <translation>Aucun cycle de vie ne se boucle&#xa0;: λ vaut 0 et n’a pas de pente.</translation>
    </message>
    <message>
        <source>λ belongs to several parts of the life cycle at once, so it has no single slope.</source>
        <translation>λ appartient à plusieurs parties du cycle de vie à la fois&#xa0;: il n’a pas de pente unique.</translation>
    </message>
    <message>
        <source>λ is 0, so it cannot change by a proportion.</source>
        <translation>λ vaut 0&#xa0;: il ne peut pas varier en proportion.</translation>
    </message>
    <message>
        <source>In the Structure tab, choose the matrix at low density.</source>
        <translation>Dans l’onglet Structure, choisissez la matrice à faible densité.</translation>
    </message>
    <message>
        <source>There is no stable distribution: no life cycle closes, so everyone dies out.</source>
        <translation>Il n’y a pas de distribution stable&#xa0;: aucun cycle de vie ne se boucle, donc tous disparaissent.</translation>
    </message>
    <message>
        <source>There is no single stable distribution. {0}</source>
        <translation>Il n’y a pas de distribution stable unique. {0}</translation>
    </message>
    <message>
        <source>Every starting count is 0, so there is no total to share out. Type one first.</source>
        <translation>Tous les effectifs de départ valent 0&#xa0;: il n’y a pas de total à répartir. Saisissez-en d’abord un.</translation>
    </message>
    <message>
        <source>No value gives λ = 1: it stays above 1 throughout.</source>
        <translation>Aucune valeur ne donne λ = 1&#xa0;: il reste partout au-dessus de 1.</translation>
    </message>
    <message>
        <source>No value gives λ = 1: it stays below 1 throughout.</source>
        <translation>Aucune valeur ne donne λ = 1&#xa0;: il reste partout en dessous de 1.</translation>
    </message>
    <message>
        <source>The start is empty, so there is nothing to compare with a stable one.</source>
        <translation>La population initiale est vide&#xa0;: il n’y a rien à comparer à un état initial stable.</translation>
    </message>
    <message>
        <source>λ is 0, so growth cannot be measured against it.</source>
        <translation>λ vaut 0&#xa0;: la croissance ne peut pas lui être rapportée.</translation>
    </message>
    <message>
        <source>One part of the life cycle that grows at λ feeds another, so the population outgrows λ by more and more.</source>
        <translation>Une partie du cycle de vie qui croît au taux λ en alimente une autre&#xa0;: la population prend donc toujours plus d’avance sur une croissance au taux λ.</translation>
    </message>
    <message>
        <source>The population cycles for ever between {0} and {1} times the size of a stable one, so there is no limit.</source>
        <translation>La population oscille sans fin entre {0} et {1} fois la taille d’une population stable&#xa0;: il n’y a pas de limite.</translation>
    </message>
    <message>
        <source>The value turns negative.</source>
        <translation>La valeur devient négative.</translation>
    </message>
    <message>
        <source>In the survival factor: {0}</source>
        <translation>Dans le facteur de survie&#xa0;: {0}</translation>
    </message>
    <message>
        <source>In the fecundity factor: {0}</source>
        <translation>Dans le facteur de fécondité&#xa0;: {0}</translation>
    </message>
    <message>
        <source>In the density factor: {0}</source>
        <translation>Dans le facteur de densité&#xa0;: {0}</translation>
    </message>
    <message>
        <source>The value is too large to compute with.</source>
        <translation>La valeur est trop grande pour le calcul.</translation>
    </message>
    <message>
        <source>At t = 0 and N = 0, where λ is worked out: {0}</source>
        <translation>À t = 0 et N = 0, où λ est calculé&#xa0;: {0}</translation>
    </message>
    <message>
        <source>The action on {0} begins at step {1}, after the run has ended.</source>
        <translation>L’action sur {0} commence au pas {1}, après la fin de la simulation.</translation>
    </message>
    <message>
        <source>The action on {0} ends at step {1}, so λ and the equilibrium leave it out.</source>
        <translation>L’action sur {0} finit au pas {1}&#xa0;: λ et l’équilibre n’en tiennent donc pas compte.</translation>
    </message>
    <message>
        <source>The action on {0} begins at step {1}. λ and the equilibrium are for the time after that.</source>
        <translation>L’action sur {0} commence au pas {1}. λ et l’équilibre valent pour la suite.</translation>
    </message>
    <message>
        <source>Share of {0} harvested</source>
        <translation>Part prélevée ({0})</translation>
    </message>
    <message>
        <source>Number of {0} removed</source>
        <translation>Nombre retiré ({0})</translation>
    </message>
    <message>
        <source>Number of {0} added</source>
        <translation>Nombre ajouté ({0})</translation>
    </message>
    <message>
        <source>The amount of the action on {0} has no value.</source>
        <translation>La quantité de l’action sur {0} n’a pas de valeur.</translation>
    </message>
    <message>
        <source>The harvest of {0} is {1}, but it is a share, from 0 to 1.</source>
        <translation>Le prélèvement sur {0} vaut {1}, mais c’est une proportion, de 0 à 1.</translation>
    </message>
    <message>
        <source>For {0}%, write {1}.</source>
        <translation>Pour {0}&#x202f;%, écrivez {1}.</translation>
    </message>
    <message>
        <source>The amount of the action on {0} is too large to compute with.</source>
        <translation>La quantité de l’action sur {0} est trop grande pour le calcul.</translation>
    </message>
    <message>
        <source>The number of {0} removed is {1}, but it cannot be negative.</source>
        <translation>Le nombre retiré ({0}) vaut {1}, mais il ne peut pas être négatif.</translation>
    </message>
    <message>
        <source>The number of {0} added is {1}, but it cannot be negative.</source>
        <translation>Le nombre ajouté ({0}) vaut {1}, mais il ne peut pas être négatif.</translation>
    </message>
    <message>
        <source>The action on {0} would end at step {1}, before it begins at step {2}.</source>
        <translation>L’action sur {0} finirait au pas {1}, avant de commencer au pas {2}.</translation>
    </message>
    <message>
        <source>The limit is {0} actions, and this model has {1}.</source>
        <translation>La limite est de {0} actions, et ce modèle en a {1}.</translation>
    </message>
    <message>
        <source>An action begins and ends at a step, a whole number from 0 to {0}, not at {1}.</source>
        <translation>Une action commence et finit à un pas, un entier de 0 à {0}, et non à {1}.</translation>
    </message>
    <message>
        <source>The persistence comes to {0}, but it is a chance, from 0 to 1.</source>
        <translation>La persistance vaut {0}, mais c’est une probabilité, de 0 à 1.</translation>
    </message>
    <message>
        <source>The starting count of {0} is {1}, but whole individuals need a whole number.</source>
        <translation>L’effectif de départ pour {0} vaut {1}, mais des individus entiers demandent un nombre entier.</translation>
    </message>
    <message>
        <source>The mean of {0} is {1}, but a beta distribution lies between 0 and 1. Lognormal suits a number that can pass 1.</source>
        <translation>La moyenne de {0} vaut {1}, mais une loi bêta est comprise entre 0 et 1. La loi log-normale convient à un nombre qui peut dépasser 1.</translation>
    </message>
    <message>
        <source>The sd of {0} is {1}, but a beta distribution with a mean of {2} needs one below {3}.</source>
        <translation>L’écart type de {0} vaut {1}, mais pour une loi bêta de moyenne {2} il doit être inférieur à {3}.</translation>
    </message>
    <message>
        <source>The number of runs must be a whole number from 1, not {0}.</source>
        <translation>Le nombre de simulations doit être un entier à partir de 1, et non {0}.</translation>
    </message>
    <message>
        <source>The limit is {0} runs, not {1}.</source>
        <translation>La limite est de {0} simulations, et non {1}.</translation>
    </message>
    <message>
        <source>The limit for stages × runs is 20 million: with {0} stages, {1} runs.</source>
        <translation>La limite pour stades × simulations est de 20 millions&#xa0;: avec {0} stades, {1} simulations.</translation>
    </message>
    <message>
        <source>The limit for steps × runs is 1000 million: with {0} steps, {1} runs.</source>
        <translation>La limite pour pas × simulations est de 1000 millions&#xa0;: avec {0} pas, {1} simulations.</translation>
    </message>
    <message>
        <source>The seed must be a whole number from 0 to {0}, not {1}.</source>
        <translation>La graine doit être un entier de 0 à {0}, et non {1}.</translation>
    </message>
    <message>
        <source>The threshold is a number of individuals, so it cannot be {0}.</source>
        <translation>Le seuil est un nombre d’individus&#xa0;: il ne peut pas valoir {0}.</translation>
    </message>
    <message>
        <source>An environment needs a name.</source>
        <translation>Un environnement doit avoir un nom.</translation>
    </message>
    <message>
        <source>The weight of {0} is {1}, but a weight cannot be negative.</source>
        <translation>Le poids de l’environnement {0} vaut {1}, mais un poids ne peut pas être négatif.</translation>
    </message>
    <message>
        <source>The weight of {0} can use parameters and t, but not {1}.</source>
        <translation>Le poids de l’environnement {0} peut utiliser des paramètres et t, mais pas {1}.</translation>
    </message>
    <message>
        <source>The value of {0} can use parameters, but not {1}. Put that in a cell.</source>
        <translation>La valeur de {0} peut utiliser des paramètres, mais pas {1}. Mettez cela dans une case.</translation>
    </message>
    <message>
        <source>{0} has an sd, but only a matrix model&apos;s parameters can vary by chance.</source>
        <translation>{0} a un écart type, mais seuls les paramètres d’un modèle matriciel peuvent varier au hasard.</translation>
    </message>
    <message>
        <source>The sd of {0} is {1}, but it cannot be negative.</source>
        <translation>L’écart type de {0} vaut {1}, mais il ne peut pas être négatif.</translation>
    </message>
    <message>
        <source>The sd of {0} can use parameters, but not {1}.</source>
        <translation>L’écart type de {0} peut utiliser des paramètres, mais pas {1}.</translation>
    </message>
    <message>
        <source>The duration of {0} varies by chance, but iterating on λ needs one that stays the same. Choose another method.</source>
        <translation>La durée du stade {0} varie au hasard, mais l’itération sur λ demande une durée constante. Choisissez une autre méthode.</translation>
    </message>
    <message>
        <source>The persistence can use parameters, but not {0}.</source>
        <translation>La persistance peut utiliser des paramètres, mais pas {0}.</translation>
    </message>
    <message>
        <source>The limit is {0} environments, and this model has {1}.</source>
        <translation>La limite est de {0} environnements, et ce modèle en a {1}.</translation>
    </message>
    <message>
        <source>The sd of {0} has no value.</source>
        <translation>L’écart type de {0} n’a pas de valeur.</translation>
    </message>
    <message>
        <source>The sd of {0} comes to {1}, but it cannot be negative.</source>
        <translation>Le calcul de l’écart type de {0} donne {1}, mais il ne peut pas être négatif.</translation>
    </message>
    <message>
        <source>The mean of {0} is {1}, but a lognormal distribution lies above 0.</source>
        <translation>La moyenne de {0} vaut {1}, mais une loi log-normale est strictement supérieure à 0.</translation>
    </message>
    <message>
        <source>The formula for {0} has no value.</source>
        <translation>La formule de {0} n’a pas de valeur.</translation>
    </message>
    <message>
        <source>weight of {0} {1}</source>
        <translation>poids de {0} {1}</translation>
    </message>
    <message>
        <source>{0} in {1}</source>
        <translation>{0} dans {1}</translation>
    </message>
    <message>
        <source>{0} fecundity {1}</source>
        <translation>fécondité {0} {1}</translation>
    </message>
    <message>
        <source>{0} staying {1}</source>
        <translation>maintien {0} {1}</translation>
    </message>
    <message>
        <source>{0} to {1} {2}</source>
        <translation>{0} vers {1} {2}</translation>
    </message>
    <message>
        <source>{0} of {1} harvested</source>
        <translation>prélèvement de {0} sur {1}</translation>
    </message>
    <message>
        <source>{0}%</source>
        <translation>{0}&#x202f;%</translation>
    </message>
    <message>
        <source>{0} removed from {1}</source>
        <translation>retrait de {0} sur {1}</translation>
    </message>
    <message>
        <source>{0} added to {1}</source>
        <translation>ajout de {0} à {1}</translation>
    </message>
    <message>
        <source>{0} at steps {1} to {2}</source>
        <translation>{0} aux pas {1} à {2}</translation>
    </message>
    <message>
        <source>{0} from step {1}</source>
        <translation>{0} dès le pas {1}</translation>
    </message>
    <message>
        <source>no harvest or release</source>
        <translation>ni prélèvement ni lâcher</translation>
    </message>
    <message numerus="yes">
        <source>{0} actions</source>
        <extracomment>For one: {0} action</extracomment>
        <translation>
            <numerusform>{0} action</numerusform>
            <numerusform>{0} actions</numerusform>
        </translation>
    </message>
    <message>
        <source>with {0}</source>
        <translation>avec {0}</translation>
    </message>
    <message>
        <source>a steady environment</source>
        <translation>un environnement constant</translation>
    </message>
    <message numerus="yes">
        <source>{0} environments</source>
        <extracomment>For one: {0} environment</extracomment>
        <translation>
            <numerusform>{0} environnement</numerusform>
            <numerusform>{0} environnements</numerusform>
        </translation>
    </message>
    <message>
        <source>whole individuals</source>
        <translation>individus entiers</translation>
    </message>
    <message>
        <source>no luck of individuals</source>
        <translation>sans hasard individuel</translation>
    </message>
    <message>
        <source>in turn</source>
        <translation>tour à tour</translation>
    </message>
    <message>
        <source>at random</source>
        <translation>au hasard</translation>
    </message>
    <message>
        <source>chance of repeating {0}</source>
        <translation>probabilité de répétition {0}</translation>
    </message>
    <message>
        <source>threshold {0}</source>
        <translation>seuil {0}</translation>
    </message>
    <message>
        <source>{0} counted</source>
        <translation>seuil avec {0}</translation>
    </message>
    <message>
        <source>{0} not counted</source>
        <translation>seuil sans {0}</translation>
    </message>
    <message numerus="yes">
        <source>{0} runs</source>
        <extracomment>For one: {0} run</extracomment>
        <translation>
            <numerusform>{0} simulation</numerusform>
            <numerusform>{0} simulations</numerusform>
        </translation>
    </message>
    <message>
        <source>seed {0}</source>
        <translation>graine {0}</translation>
    </message>
    <message>
        <source>{0} steady</source>
        <translation>{0} fixe</translation>
    </message>
    <message>
        <source>{0} beta with sd {1}</source>
        <translation>{0} bêta d’écart type {1}</translation>
    </message>
    <message>
        <source>{0} lognormal with sd {1}</source>
        <translation>{0} log-normale d’écart type {1}</translation>
    </message>
    <message>
        <source>{0} normal with sd {1}</source>
        <translation>{0} normale d’écart type {1}</translation>
    </message>
    <message>
        <source>Only a matrix model can have chance.</source>
        <translation>Seul un modèle matriciel peut comporter du hasard.</translation>
    </message>
    <message>
        <source>This model has other stages.</source>
        <translation>Ce modèle a d’autres stades.</translation>
    </message>
    <message>
        <source>The model has no parameter {0}.</source>
        <translation>Le modèle n’a pas de paramètre {0}.</translation>
    </message>
    <message>
        <source>Its parameters are {0}.</source>
        <translation>Ses paramètres sont {0}.</translation>
    </message>
    <message>
        <source>A logarithmic range cannot start below 0.</source>
        <translation>Un intervalle logarithmique ne peut pas commencer en dessous de 0.</translation>
    </message>
    <message>
        <source>Formulas already use the built-in {0}.</source>
        <translation>Des formules utilisent déjà le nom prédéfini {0}.</translation>
    </message>
    <message>
        <source>{0} is still in use.</source>
        <translation>{0} sert encore.</translation>
    </message>
    <message numerus="yes">
        <source>There are {0} starting values for {1} stages.</source>
        <extracomment>For one: There is {0} starting value for {1} stages.</extracomment>
        <translation>
            <numerusform>Il y a {0} valeur de départ pour {1} stades.</numerusform>
            <numerusform>Il y a {0} valeurs de départ pour {1} stades.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are {0} starting values for {1} variables.</source>
        <extracomment>For one: There is {0} starting value for {1} variables.</extracomment>
        <translation>
            <numerusform>Il y a {0} valeur de départ pour {1} variables.</numerusform>
            <numerusform>Il y a {0} valeurs de départ pour {1} variables.</numerusform>
        </translation>
    </message>
    <message>
        <source>How often: {0}</source>
        <translation>Fréquence&#xa0;: {0}</translation>
    </message>
    <message>
        <source>Environment {0}</source>
        <translation>Environnement {0}</translation>
    </message>
    <message>
        <source>This is a mean of environments that differ. Choose one of their tabs above the matrix, and change it there.</source>
        <translation>C’est la moyenne d’environnements qui diffèrent. Choisissez l’un de leurs onglets au-dessus de la matrice, et faites-y la modification.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Mauvais</translation>
    </message>
    <message>
        <source>There is no variable number {0}.</source>
        <translation>Il n’y a pas de variable numéro {0}.</translation>
    </message>
    <message>
        <source>There is no output number {0}.</source>
        <translation>Il n’y a pas de sortie numéro {0}.</translation>
    </message>
    <message>
        <source>There is no pulse number {0}.</source>
        <translation>Il n’y a pas d’impulsion numéro {0}.</translation>
    </message>
    <message>
        <source>There is no extra trajectory number {0}.</source>
        <translation>Il n’y a pas de trajectoire supplémentaire numéro {0}.</translation>
    </message>
    <message>
        <source>A trajectory must start from finite values.</source>
        <translation>Une trajectoire doit partir de valeurs finies.</translation>
    </message>
    <message>
        <source>Write a variable, = and its new value, as in x = x / 2.</source>
        <translation>Écrivez une variable, = et sa nouvelle valeur, comme dans x = x / 2.</translation>
    </message>
    <message>
        <source>A pulse can set only a variable, and {0} is not one.</source>
        <translation>Une impulsion ne peut modifier qu’une variable, et {0} n’en est pas une.</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Nouveau modèle</translation>
    </message>
    <message>
        <source>The model has nothing named {0}.</source>
        <translation>Rien dans le modèle ne s’appelle {0}.</translation>
    </message>
    <message>
        <source>A pulse needs a time, and a variable to set.</source>
        <translation>Une impulsion demande un instant, et une variable à modifier.</translation>
    </message>
    <message>
        <source>A pulse needs at least one time, as in 5, 10.</source>
        <translation>Une impulsion demande au moins un instant, comme dans 5&#x202f;; 10.</translation>
    </message>
    <message>
        <source>This pulse already sets that variable.</source>
        <translation>Cette impulsion modifie déjà cette variable.</translation>
    </message>
    <message>
        <source>A pulse must set a variable, as in x = x / 2.</source>
        <translation>Une impulsion doit modifier une variable, comme dans x = x / 2.</translation>
    </message>
    <message>
        <source>The count {0} would become {1}, which is the name of a parameter. Rename that first.</source>
        <translation>L’effectif {0} deviendrait {1}, qui est le nom d’un paramètre. Renommez d’abord celui-ci.</translation>
    </message>
    <message>
        <source>New Leslie model</source>
        <translation>Nouveau modèle de Leslie</translation>
    </message>
    <message>
        <source>New stage model</source>
        <translation>Nouveau modèle à stades</translation>
    </message>
    <message>
        <source>The run now starts at {0}, with the first observation, and not at {1}. The starting values belong to {0}.</source>
        <translation>La simulation commence maintenant à {0}, avec la première observation, et non à {1}. Les valeurs de départ correspondent à {0}.</translation>
    </message>
    <message>
        <source>The pulses have moved with it.</source>
        <translation>Les impulsions ont été décalées d’autant.</translation>
    </message>
    <message>
        <source>In formulas, t now begins at {0}.</source>
        <translation>Dans les formules, t commence maintenant à {0}.</translation>
    </message>
    <message>
        <source>Growth factor when rare</source>
        <translation>Facteur à faible densité</translation>
    </message>
    <message>
        <source>Growth rate when rare</source>
        <translation>Taux à faible densité</translation>
    </message>
    <message>
        <source>Carrying capacity</source>
        <translation>Capacité de charge</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>Geometric model</source>
        <translation>Modèle géométrique</translation>
    </message>
    <message>
        <source>Growth factor</source>
        <translation>Facteur de croissance</translation>
    </message>
    <message>
        <source>Logistic model</source>
        <translation>Modèle logistique</translation>
    </message>
    <message>
        <source>Ricker model</source>
        <translation>Modèle de Ricker</translation>
    </message>
    <message>
        <source>Beverton-Holt model</source>
        <translation>Modèle de Beverton-Holt</translation>
    </message>
    <message>
        <source>This equation is for {0}, and the name {1} is taken. Type it in the row of {1}, or use another name.</source>
        <translation>Cette équation est celle de {0}, et le nom {1} est pris. Saisissez-la sur la ligne de {1}, ou utilisez un autre nom.</translation>
    </message>
    <message>
        <source>Call the variable {0}</source>
        <translation>Appeler la variable {0}</translation>
    </message>
    <message>
        <source>Write {0} for {1}</source>
        <translation>Écrire {0} au lieu de {1}</translation>
    </message>
    <message>
        <source>Keep {0} as a slider</source>
        <translation>Garder {0} comme curseur</translation>
    </message>
    <message>
        <source>This is the equation for {0}, but it never uses {0}. Is {1} meant to be the variable?</source>
        <translation>C’est l’équation de {0}, mais elle n’utilise jamais {0}. La variable serait-elle {1}&#x202f;?</translation>
    </message>
    <message>
        <source>The weight of {0} has no value.</source>
        <translation>Le poids de l’environnement {0} n’a pas de valeur.</translation>
    </message>
    <message>
        <source>The weight of {0} comes to {1}, but a weight cannot be negative.</source>
        <translation>Le calcul du poids de l’environnement {0} donne {1}, mais un poids ne peut pas être négatif.</translation>
    </message>
    <message>
        <source>Every environment&apos;s weight is 0, so none could happen. Give one a weight above 0.</source>
        <translation>Tous les environnements ont un poids de 0&#xa0;: aucun ne pourrait survenir. Donnez à l’un d’eux un poids supérieur à 0.</translation>
    </message>
    <message>
        <source>The environments&apos; weights are too large to add up.</source>
        <translation>Les poids des environnements sont trop grands pour être additionnés.</translation>
    </message>
    <message>
        <source>The formula has no value. Look for a division by zero, or a root or logarithm of a negative number.</source>
        <translation>La formule n’a pas de valeur. Cherchez une division par zéro, ou la racine ou le logarithme d’un nombre négatif.</translation>
    </message>
    <message>
        <source>The value comes to {0}, but a rate cannot be negative.</source>
        <translation>Le calcul donne {0}, mais un taux ne peut pas être négatif.</translation>
    </message>
    <message>
        <source>and the for with from model data matrix table life stage leslie population</source>
        <extracomment>Keywords, between spaces: give your language&apos;s own, in small letters. The English ones still count. Words in a title that do not tell one species from another.</extracomment>
        <translation>les des une aux pour avec dans sur par sans selon modèle modele données donnees matrice table tableau vie stade stades leslie population populations</translation>
    </message>
    <message>
        <source>A life table needs age classes: everyone moves on by one class at each step, and all offspring enter the first.</source>
        <translation>Une table de vie demande des classes d’âge&#xa0;: tous avancent d’une classe à chaque pas, et tous les descendants entrent dans la première.</translation>
    </message>
    <message>
        <source>A pre-breeding census needs at least two ages.</source>
        <translation>Un recensement avant la reproduction demande au moins deux âges.</translation>
    </message>
    <message>
        <source>Births at {0} cannot be negative.</source>
        <translation>Les naissances pour {0} ne peuvent pas être négatives.</translation>
    </message>
    <message>
        <source>Survival at {0} cannot be negative.</source>
        <translation>La survie pour {0} ne peut pas être négative.</translation>
    </message>
    <message>
        <source>Survivorship starts at 1, or at the number of newborns.</source>
        <translation>La survie cumulée commence à 1, ou au nombre de nouveau-nés.</translation>
    </message>
    <message>
        <source>Survivorship at {0} must lie between 0 and {1}, its value one age earlier.</source>
        <translation>La survie cumulée pour {0} doit être comprise entre 0 et {1}, sa valeur à l’âge précédent.</translation>
    </message>
    <message>
        <source>Survival from {0} to {1}</source>
        <translation>Survie de {0} vers {1}</translation>
    </message>
    <message>
        <source>Fecundity from {0} to {1}</source>
        <translation>Fécondité de {0} vers {1}</translation>
    </message>
    <message>
        <source>Survival from {0} to {1}: {2}</source>
        <translation>Survie de {0} vers {1}&#xa0;: {2}</translation>
    </message>
    <message>
        <source>Fecundity from {0} to {1}: {2}</source>
        <translation>Fécondité de {0} vers {1}&#xa0;: {2}</translation>
    </message>
    <message numerus="yes">
        <source>{0} steps</source>
        <extracomment>For one: {0} step</extracomment>
        <translation>
            <numerusform>{0} pas</numerusform>
            <numerusform>{0} pas</numerusform>
        </translation>
    </message>
    <message>
        <source>a run to t = {0}</source>
        <translation>une simulation jusqu’à t = {0}</translation>
    </message>
    <message>
        <source>time in {0}</source>
        <translation>un temps en {0}</translation>
    </message>
    <message>
        <source>A formula can use {0} only as it is now, not at another time. To multiply, put * before the bracket.</source>
        <translation>Une formule ne peut utiliser {0} qu’à l’instant présent, pas à un autre. Pour multiplier, mettez * devant la parenthèse.</translation>
    </message>
    <message>
        <source>{0}(t) could mean simply {0}, or {0}*t. Which do you mean?</source>
        <translation>{0}(t) peut signifier simplement {0}, ou {0}*t. Que voulez-vous dire&#x202f;?</translation>
    </message>
    <message>
        <source>Simply {0}</source>
        <translation>Simplement {0}</translation>
    </message>
    <message>
        <source>{0} would be the count of a stage, but the last stage is {1}.</source>
        <translation>{0} serait l’effectif d’un stade, mais le dernier stade est {1}.</translation>
    </message>
    <message>
        <source>{0} is a function, so its bracket must follow at once, as in {0}(x) or {0}(x)^2.</source>
        <translation>{0} est une fonction&#xa0;: sa parenthèse doit suivre aussitôt, comme dans {0}(x) ou {0}(x)^2.</translation>
    </message>
    <message>
        <source>Multiply by a new slider, {0}</source>
        <translation>Multiplier par un nouveau curseur, {0}</translation>
    </message>
    <message numerus="yes">
        <source>{1} are not known names. Did you mean {2}?</source>
        <extracomment>For one: {1} is not a known name. Did you mean {2}?</extracomment>
        <translation>
            <numerusform>{1} n’est pas un nom connu. Vouliez-vous dire {2}&#x202f;?</numerusform>
            <numerusform>{1} ne sont pas des noms connus. Vouliez-vous dire {2}&#x202f;?</numerusform>
        </translation>
    </message>
    <message>
        <source>Yes: {0}</source>
        <translation>Oui&#xa0;: {0}</translation>
    </message>
    <message numerus="yes">
        <source>No: new sliders {1}</source>
        <extracomment>For one: No: one new slider, {1}</extracomment>
        <translation>
            <numerusform>Non&#xa0;: un nouveau curseur, {1}</numerusform>
            <numerusform>Non&#xa0;: de nouveaux curseurs, {1}</numerusform>
        </translation>
    </message>
    <message>
        <source>{0} is not a declared parameter.</source>
        <translation>{0} n’est pas un paramètre déclaré.</translation>
    </message>
    <message>
        <source>Age {0}</source>
        <translation>Âge {0}</translation>
    </message>
    <message>
        <source>{0} cannot be a name: use letters, digits and _, starting with a letter.</source>
        <translation>{0} ne peut pas être un nom&#xa0;: utilisez des lettres, des chiffres et _, en commençant par une lettre.</translation>
    </message>
    <message>
        <source>The name {0} is already taken.</source>
        <translation>Le nom {0} est déjà pris.</translation>
    </message>
    <message>
        <source>Ricker</source>
        <translation>Ricker</translation>
    </message>
    <message>
        <source>Beverton-Holt</source>
        <translation>Beverton-Holt</translation>
    </message>
    <message>
        <source>Crouse</source>
        <translation>Crouse</translation>
    </message>
    <message>
        <source>iterated</source>
        <translation>itérée</translation>
    </message>
    <message>
        <source>p / d</source>
        <translation>p / d</translation>
    </message>
    <message>
        <source>open</source>
        <translation>ouvert</translation>
    </message>
    <message>
        <source>{0} survival {1}</source>
        <translation>survie {0} {1}</translation>
    </message>
    <message>
        <source>{0} duration {1}</source>
        <translation>durée {0} {1}</translation>
    </message>
    <message>
        <source>step {0}</source>
        <translation>pas {0}</translation>
    </message>
    <message>
        <source>other factors</source>
        <translation>autres facteurs</translation>
    </message>
    <message>
        <source>{0} at t = {1}</source>
        <translation>{0} à t = {1}</translation>
    </message>
    <message>
        <source>start {0}</source>
        <translation>début {0}</translation>
    </message>
    <message numerus="yes">
        <source>{0} outputs</source>
        <extracomment>For one: {0} output</extracomment>
        <translation>
            <numerusform>{0} sortie</numerusform>
            <numerusform>{0} sorties</numerusform>
        </translation>
    </message>
    <message>
        <source>no pulses</source>
        <translation>sans impulsions</translation>
    </message>
    <message>
        <source>with pulses</source>
        <translation>avec impulsions</translation>
    </message>
    <message>
        <source>{0} at start {1}</source>
        <translation>{0} au départ {1}</translation>
    </message>
    <message>
        <source>start ({0})</source>
        <translation>départ ({0})</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>sans titre</translation>
    </message>
    <message numerus="yes">
        <source>{0} stages</source>
        <extracomment>For one: {0} stage</extracomment>
        <translation>
            <numerusform>{0} stade</numerusform>
            <numerusform>{0} stades</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{0} variables</source>
        <extracomment>For one: {0} variable</extracomment>
        <translation>
            <numerusform>{0} variable</numerusform>
            <numerusform>{0} variables</numerusform>
        </translation>
    </message>
    <message>
        <source>{0} is a model of equations, and has no matrix.</source>
        <translation>{0} est un modèle d’équations, et n’a pas de matrice.</translation>
    </message>
    <message>
        <source>The stages differ: {0} has {1} and {2} has {3}, so their cells do not match.</source>
        <translation>Les stades diffèrent&#xa0;: {0} en a {1} et {2} en a {3}, donc leurs cases ne se correspondent pas.</translation>
    </message>
    <message>
        <source>The stages differ: {0} has {1}, which {2} lacks. If they are the same stage, give them the same name.</source>
        <translation>Les stades diffèrent&#xa0;: {0} a {1}, que {2} n’a pas. S’il s’agit du même stade, donnez-lui le même nom.</translation>
    </message>
    <message>
        <source>Survival of {0}: {1}</source>
        <translation>Survie du stade {0}&#xa0;: {1}</translation>
    </message>
    <message>
        <source>Fecundity of {0}: {1}</source>
        <translation>Fécondité du stade {0}&#xa0;: {1}</translation>
    </message>
    <message>
        <source>The duration of {0} has no value. Leave it empty if the stage is open-ended.</source>
        <translation>La durée du stade {0} n’a pas de valeur. Laissez-la vide si le stade est ouvert.</translation>
    </message>
    <message>
        <source>The duration of {0} is {1}, but a stage must last at least one step. Use a shorter step, or join it to the next stage.</source>
        <translation>La durée du stade {0} vaut {1}, mais un stade doit durer au moins un pas. Prenez un pas plus court, ou fusionnez-le avec le stade suivant.</translation>
    </message>
    <message>
        <source>In a factor of the whole matrix: {0}</source>
        <translation>Dans un facteur de toute la matrice&#xa0;: {0}</translation>
    </message>
    <message>
        <source>Survival of {0} is {1}, but it is a share, from 0 to 1.</source>
        <translation>La survie du stade {0} vaut {1}, mais c’est une proportion, de 0 à 1.</translation>
    </message>
    <message>
        <source>{0} needs a duration, or nobody would reach the next stage. Only the last stage can be open-ended.</source>
        <translation>Le stade {0} demande une durée, sinon aucun individu n’atteindrait le suivant. Seul le dernier stade peut être ouvert.</translation>
    </message>
    <message>
        <source>The duration of {0} changes during the run, but iterating on λ needs one that stays the same. Choose another method.</source>
        <translation>La durée du stade {0} change pendant la simulation, mais l’itération sur λ demande une durée constante. Choisissez une autre méthode.</translation>
    </message>
    <message>
        <source>In a stage table survivors stay or move on by one stage, but here some go from {0} to {1}.</source>
        <translation>Dans une table des stades, les survivants restent ou avancent d’un stade, mais ici certains passent du stade {0} au stade {1}.</translation>
    </message>
    <message>
        <source>In a stage table all offspring enter the first stage, but here some enter {0}.</source>
        <translation>Dans une table des stades, tous les descendants entrent dans le premier stade, mais ici certains entrent dans {0}.</translation>
    </message>
    <message>
        <source>No stage table gives this matrix.</source>
        <translation>Aucune table des stades ne donne cette matrice.</translation>
    </message>
    <message>
        <source>A formula uses {0}, which would then count another class. Change that formula first.</source>
        <translation>Une formule utilise {0}, qui compterait alors une autre classe. Modifiez d’abord cette formule.</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>secondes</translation>
    </message>
    <message>
        <source>second</source>
        <translation>seconde</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>minutes</translation>
    </message>
    <message>
        <source>minute</source>
        <translation>minute</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>heures</translation>
    </message>
    <message>
        <source>hour</source>
        <translation>heure</translation>
    </message>
    <message>
        <source>days</source>
        <translation>jours</translation>
    </message>
    <message>
        <source>day</source>
        <translation>jour</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>semaines</translation>
    </message>
    <message>
        <source>week</source>
        <translation>semaine</translation>
    </message>
    <message>
        <source>months</source>
        <translation>mois</translation>
    </message>
    <message>
        <source>month</source>
        <translation>mois</translation>
    </message>
    <message>
        <source>years</source>
        <translation>années</translation>
    </message>
    <message>
        <source>year</source>
        <translation>an</translation>
    </message>
    <message numerus="yes">
        <source>{1} seconds</source>
        <extracomment>For one: {1} second</extracomment>
        <translation>
            <numerusform>{1} seconde</numerusform>
            <numerusform>{1} secondes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} minutes</source>
        <extracomment>For one: {1} minute</extracomment>
        <translation>
            <numerusform>{1} minute</numerusform>
            <numerusform>{1} minutes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} hours</source>
        <extracomment>For one: {1} hour</extracomment>
        <translation>
            <numerusform>{1} heure</numerusform>
            <numerusform>{1} heures</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} days</source>
        <extracomment>For one: {1} day</extracomment>
        <translation>
            <numerusform>{1} jour</numerusform>
            <numerusform>{1} jours</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} weeks</source>
        <extracomment>For one: {1} week</extracomment>
        <translation>
            <numerusform>{1} semaine</numerusform>
            <numerusform>{1} semaines</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} months</source>
        <extracomment>For one: {1} month</extracomment>
        <translation>
            <numerusform>{1} mois</numerusform>
            <numerusform>{1} mois</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} years</source>
        <extracomment>For one: {1} year</extracomment>
        <translation>
            <numerusform>{1} an</numerusform>
            <numerusform>{1} ans</numerusform>
        </translation>
    </message>
    <message>
        <source>unit of time</source>
        <translation>unité de temps</translation>
    </message>
    <message>
        <source>The length of the run must be above 0, not {0}.</source>
        <translation>La durée de la simulation doit être supérieure à 0&#x202f;; elle vaut {0}.</translation>
    </message>
    <message>
        <source>The starting count of {0} is {1}, but a count must be 0 or more.</source>
        <translation>L’effectif de départ pour {0} vaut {1}, mais un effectif doit valoir 0 ou plus.</translation>
    </message>
    <message>
        <source>The start of the run must be a finite number.</source>
        <translation>Le début de la simulation doit être un nombre fini.</translation>
    </message>
    <message>
        <source>The end of the run must be above {0}, not {1}.</source>
        <translation>La fin de la simulation doit être supérieure à {0}&#x202f;; elle vaut {1}.</translation>
    </message>
    <message>
        <source>A run this short cannot start as far off as {0}. Count time from a nearer moment.</source>
        <translation>Une simulation aussi courte ne peut pas commencer aussi loin que {0}. Comptez le temps depuis une origine plus proche.</translation>
    </message>
    <message>
        <source>The time between rows must be above 0, not {0}.</source>
        <translation>Le temps entre deux lignes doit être supérieur à 0&#x202f;; il vaut {0}.</translation>
    </message>
    <message>
        <source>The limit is {0} steps, and a row every {1} until {2} would take more.</source>
        <translation>La limite est de {0} pas, et il en faudrait plus pour une ligne tous les {1} jusqu’à {2}.</translation>
    </message>
    <message>
        <source>A pulse cannot come at time {0}: the run starts at {1}.</source>
        <translation>Une impulsion ne peut pas survenir au temps {0}&#xa0;: la simulation commence à {1}.</translation>
    </message>
    <message>
        <source>A pulse sets {0}, which is not a variable.</source>
        <translation>Une impulsion modifie {0}, qui n’est pas une variable.</translation>
    </message>
    <message>
        <source>The limit is {0} pulse times, and this model has {1}.</source>
        <translation>La limite est de {0} instants d’impulsion, et ce modèle en a {1}.</translation>
    </message>
    <message>
        <source>The limit is {0} observed times, and this model has {1}.</source>
        <translation>La limite est de {0} temps d’observation, et ce modèle en a {1}.</translation>
    </message>
    <message>
        <source>An observation cannot be at time {0}: the run starts at {1}.</source>
        <translation>Une observation ne peut pas se situer au temps {0}&#xa0;: la simulation commence à {1}.</translation>
    </message>
    <message numerus="yes">
        <source>There are {0} observations of {1} for {2} times.</source>
        <extracomment>For one: There is {0} observation of {1} for {2} times.</extracomment>
        <translation>
            <numerusform>Il y a {0} observation de {1} pour {2} temps.</numerusform>
            <numerusform>Il y a {0} observations de {1} pour {2} temps.</numerusform>
        </translation>
    </message>
    <message>
        <source>A model needs at least one variable.</source>
        <translation>Un modèle demande au moins une variable.</translation>
    </message>
    <message>
        <source>The limit is {0} variables, and this model has {1}.</source>
        <translation>La limite est de {0} variables, et ce modèle en a {1}.</translation>
    </message>
    <message>
        <source>The limit is {0} outputs, and this model has {1}.</source>
        <translation>La limite est de {0} sorties, et ce modèle en a {1}.</translation>
    </message>
    <message>
        <source>The limit is {0} extra trajectories, and this model has {1}.</source>
        <translation>La limite est de {0} trajectoires supplémentaires, et ce modèle en a {1}.</translation>
    </message>
    <message>
        <source>The starting value of {0} must be a finite number.</source>
        <translation>La valeur de départ de {0} doit être un nombre fini.</translation>
    </message>
    <message>
        <source>The max of {0} must be above 0, not {1}.</source>
        <translation>Le max de {0} doit être supérieur à 0&#x202f;; il vaut {1}.</translation>
    </message>
    <message numerus="yes">
        <source>A trajectory&apos;s start has {0} values for {1} variables.</source>
        <extracomment>For one: A trajectory&apos;s start has {0} value for {1} variables.</extracomment>
        <translation>
            <numerusform>Le départ d’une trajectoire a {0} valeur pour {1} variables.</numerusform>
            <numerusform>Le départ d’une trajectoire a {0} valeurs pour {1} variables.</numerusform>
        </translation>
    </message>
    <message>
        <source>A model needs at least one stage.</source>
        <translation>Un modèle demande au moins un stade.</translation>
    </message>
    <message>
        <source>The limit is {0} stages, and this model has {1}.</source>
        <translation>La limite est de {0} stades, et ce modèle en a {1}.</translation>
    </message>
    <message>
        <source>The number of steps must be a whole number from 1, not {0}.</source>
        <translation>Le nombre de pas doit être un entier à partir de 1, et non {0}.</translation>
    </message>
    <message>
        <source>The limit is {0} steps, not {1}.</source>
        <translation>La limite est de {0} pas, et non {1}.</translation>
    </message>
    <message>
        <source>The limit for stages × steps is 10 million: with {0} stages, {1} steps.</source>
        <translation>La limite pour stades × pas est de 10 millions&#xa0;: avec {0} stades, {1} pas.</translation>
    </message>
    <message>
        <source>The value and range of {0} must be finite numbers.</source>
        <translation>La valeur et les bornes de {0} doivent être des nombres finis.</translation>
    </message>
    <message>
        <source>The range of {0} must start below its end, not run from {1} to {2}.</source>
        <translation>L’intervalle de {0} doit être croissant, et non aller de {1} à {2}.</translation>
    </message>
    <message>
        <source>Survival from {0} to {1} is {2}, but a rate cannot be negative.</source>
        <translation>La survie de {0} vers {1} vaut {2}, mais un taux ne peut pas être négatif.</translation>
    </message>
    <message>
        <source>Fecundity from {0} to {1} is {2}, but a rate cannot be negative.</source>
        <translation>La fécondité de {0} vers {1} vaut {2}, mais un taux ne peut pas être négatif.</translation>
    </message>
    <message>
        <source>The output {0} depends on itself: outputs cannot use each other in a circle.</source>
        <translation>La sortie {0} dépend d’elle-même&#xa0;: les sorties ne peuvent pas s’utiliser en boucle.</translation>
    </message>
    <message>
        <source>The limit is {0} parameters, and this model has {1}.</source>
        <translation>La limite est de {0} paramètres, et ce modèle en a {1}.</translation>
    </message>
    <message>
        <source>The name {0} is declared twice.</source>
        <translation>Le nom {0} est déclaré deux fois.</translation>
    </message>
    <message>
        <source>{0} and {1} have the same role, which only one parameter can have.</source>
        <translation>{0} et {1} ont le même rôle, qu’un seul paramètre peut avoir.</translation>
    </message>
    <message>
        <source>stable node</source>
        <translation>nœud stable</translation>
    </message>
    <message>
        <source>stable spiral</source>
        <translation>foyer stable</translation>
    </message>
    <message>
        <source>unstable node</source>
        <translation>nœud instable</translation>
    </message>
    <message>
        <source>unstable spiral</source>
        <translation>foyer instable</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>point selle</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>instable</translation>
    </message>
    <message>
        <source>linearisation cannot tell</source>
        <translation>la linéarisation ne tranche pas</translation>
    </message>
    <message>
        <source>There is a whole curve of equilibria, so where a run ends depends on where it starts. Only isolated equilibria are listed.</source>
        <translation>Il y a toute une courbe d’équilibres&#xa0;: la fin d’une simulation dépend donc de son état initial. Seuls les équilibres isolés sont listés.</translation>
    </message>
    <message>
        <source>The rates change with time. These are the equilibria of the rates at t = {0}.</source>
        <translation>Les taux changent avec le temps. Voici les équilibres pour les taux à t = {0}.</translation>
    </message>
    <message>
        <source>A run can also come to rest on a switch. Such points are not listed.</source>
        <translation>Une simulation peut aussi s’immobiliser sur une discontinuité. Ces points ne sont pas listés.</translation>
    </message>
    <message>
        <source>The equilibria take no account of the pulses.</source>
        <translation>Les équilibres ne tiennent pas compte des impulsions.</translation>
    </message>
    <message>
        <source>Equilibria beyond a variable&apos;s max are not listed.</source>
        <translation>Les équilibres au-delà du max d’une variable ne sont pas listés.</translation>
    </message>
    <message>
        <source>The search was cut short, so there may be more equilibria.</source>
        <translation>La recherche a été écourtée&#xa0;: il peut y avoir d’autres équilibres.</translation>
    </message>
    <message>
        <source>The fit misses the data: a flat line at their mean would be as close or closer.</source>
        <translation>L’ajustement s’écarte des données&#xa0;: une droite horizontale à leur moyenne ferait aussi bien ou mieux.</translation>
    </message>
    <message>
        <source>The fit misses the data: it is hardly closer than a flat line at their mean.</source>
        <translation>L’ajustement s’écarte des données&#xa0;: il fait à peine mieux qu’une droite horizontale à leur moyenne.</translation>
    </message>
    <message>
        <source>The fit misses the data: it explains under half of their variation, and stays above or below them for long stretches.</source>
        <translation>L’ajustement s’écarte des données&#xa0;: il explique moins de la moitié de leur variation, et reste longtemps au-dessus ou en dessous.</translation>
    </message>
    <message>
        <source>The run starts at {0}, long before the first observation: try starting it at {1}.</source>
        <translation>La simulation commence à {0}, bien avant la première observation&#xa0;: essayez de la faire commencer à {1}.</translation>
    </message>
    <message>
        <source>{0} starts at {1}, but was observed at {2}: change its starting value, or fit it too.</source>
        <translation>{0} part de {1}, mais l’observation donne {2}&#xa0;: modifiez sa valeur de départ, ou ajustez-la aussi.</translation>
    </message>
    <message>
        <source>The fit does not follow the observations of {0}: it explains under half of their variation.</source>
        <translation>L’ajustement ne suit pas les observations de {0}&#xa0;: il explique moins de la moitié de leur variation.</translation>
    </message>
    <message>
        <source>Choose at least one parameter to fit.</source>
        <translation>Choisissez au moins un paramètre à ajuster.</translation>
    </message>
    <message>
        <source>The parameter {0} is listed twice.</source>
        <translation>Le paramètre {0} est cité deux fois.</translation>
    </message>
    <message>
        <source>There are no observations to fit. Type them, or paste or open a table.</source>
        <translation>Il n’y a pas d’observations à ajuster. Saisissez-les, ou collez ou ouvrez un tableau.</translation>
    </message>
    <message>
        <source>Fitting {0} parameters takes at least as many observations, not {1}.</source>
        <translation>Ajuster {0} paramètres demande au moins autant d’observations, et non {1}.</translation>
    </message>
    <message>
        <source>The model does not reach the last observation with these values, or with any others that were tried. {0}</source>
        <translation>Le modèle n’atteint la dernière observation ni avec ces valeurs, ni avec les autres qui ont été essayées. {0}</translation>
    </message>
    <message>
        <source>The fit converged: no small change of the values fits better.</source>
        <translation>L’ajustement a convergé&#xa0;: aucune petite variation des valeurs ne fait mieux.</translation>
    </message>
    <message>
        <source>The fit did not converge: it leads to values at which the model fails. {0}</source>
        <translation>L’ajustement n’a pas convergé&#xa0;: il mène à des valeurs pour lesquelles le modèle échoue. {0}</translation>
    </message>
    <message>
        <source>The fit did not converge within the work allowed. Fit again to go on from these values.</source>
        <translation>L’ajustement n’a pas convergé dans la limite de calcul permise. Relancez-le pour repartir de ces valeurs.</translation>
    </message>
    <message>
        <source>The fit did not converge: the values were still moving. Try other starting values, or fewer free parameters.</source>
        <translation>L’ajustement n’a pas convergé&#xa0;: les valeurs bougeaient encore. Essayez d’autres valeurs de départ, ou moins de paramètres libres.</translation>
    </message>
    <message>
        <source>The fit misses the data.</source>
        <translation>L’ajustement s’écarte des données.</translation>
    </message>
    <message>
        <source>The fit did not converge.</source>
        <translation>L’ajustement n’a pas convergé.</translation>
    </message>
    <message>
        <source>{0} has no usable value at t = {1}.</source>
        <translation>{0} n’a pas de valeur utilisable à t = {1}.</translation>
    </message>
    <message>
        <source>{0} and {1}</source>
        <translation>{0} et {1}</translation>
    </message>
    <message>
        <source>It has no effect on what was observed.</source>
        <translation>Ce paramètre est sans effet sur ce qui a été observé.</translation>
    </message>
    <message>
        <source>Other values fit as well, if other parameters change with it.</source>
        <translation>D’autres valeurs conviennent aussi bien, si d’autres paramètres varient avec lui.</translation>
    </message>
    <message>
        <source>There must be more observations than free parameters.</source>
        <translation>Il faut plus d’observations que de paramètres libres.</translation>
    </message>
    <message>
        <source>The data say nothing about {0}.</source>
        <translation>Les données ne disent rien sur {0}.</translation>
    </message>
    <message>
        <source>The data cannot tell {0} from the others: many combinations fit equally well. Fix one and fit the rest.</source>
        <translation>Les données ne distinguent pas {0} des autres&#xa0;: de nombreuses combinaisons conviennent aussi bien. Fixez-en un et ajustez le reste.</translation>
    </message>
    <message>
        <source>The data cannot tell {0} apart: many combinations fit equally well. Fix one and fit the rest.</source>
        <translation>Les données ne permettent pas de séparer {0}&#xa0;: de nombreuses combinaisons conviennent aussi bien. Fixez-en un et ajustez le reste.</translation>
    </message>
    <message>
        <source>The data can hardly tell {0} apart: a change in one is almost made up for by the rest.</source>
        <translation>Les données permettent à peine de séparer {0}&#xa0;: la variation de l’un est presque compensée par le reste.</translation>
    </message>
    <message>
        <source>To fit a starting value, give its variable: {0}.</source>
        <translation>Pour ajuster une valeur de départ, indiquez sa variable&#xa0;: {0}.</translation>
    </message>
    <message numerus="yes">
        <source>{1} start at 0 and stay absent.</source>
        <extracomment>For one: {1} starts at 0 and stays absent.</extracomment>
        <translation>
            <numerusform>La variable {1} part de 0 et y reste.</numerusform>
            <numerusform>{1} partent de 0 et y restent.</numerusform>
        </translation>
    </message>
    <message>
        <source>That equilibrium is unstable: a nudge could send the run elsewhere.</source>
        <translation>Cet équilibre est instable&#xa0;: un rien pourrait envoyer la simulation ailleurs.</translation>
    </message>
    <message>
        <source>It is held on a switch, where the rates on either side push it back.</source>
        <translation>Elle est retenue sur une discontinuité, où les taux de part et d’autre la ramènent.</translation>
    </message>
    <message numerus="yes">
        <source>{1} die out.</source>
        <extracomment>For one: {1} dies out.</extracomment>
        <translation>
            <numerusform>Extinction&#xa0;: {1}.</numerusform>
            <numerusform>{1} s’éteignent.</numerusform>
        </translation>
    </message>
    <message>
        <source>Given longer, the run settles at {0}.</source>
        <translation>Prolongée, la simulation se stabilise à {0}.</translation>
    </message>
    <message>
        <source>The run settles at {0}.</source>
        <translation>La simulation se stabilise à {0}.</translation>
    </message>
    <message>
        <source>{0} runs out at t = {1}. After that the equations take it below 0.</source>
        <translation>{0}&#xa0;: épuisement à t = {1}. Ensuite, les équations font passer cette variable sous 0.</translation>
    </message>
    <message>
        <source>The run cycles with period {0}.</source>
        <translation>La simulation suit un cycle de période {0}.</translation>
    </message>
    <message>
        <source>The run cycles with period {0}, around {1}.</source>
        <translation>La simulation suit un cycle de période {0}, autour de {1}.</translation>
    </message>
    <message>
        <source>At t = {0} it is still swinging, with peaks {1} apart.</source>
        <translation>À t = {0}, elle oscille encore, avec des pics espacés de {1}.</translation>
    </message>
    <message>
        <source>The run keeps swinging, and has not repeated itself by t = {0}.</source>
        <translation>La simulation ne cesse d’osciller, et ne s’est pas encore répétée à t = {0}.</translation>
    </message>
    <message>
        <source>The run lingers near 0, but does not stay there.</source>
        <translation>La simulation s’attarde près de 0, mais n’y reste pas.</translation>
    </message>
    <message>
        <source>The run lingers near {0}, but does not settle there.</source>
        <translation>La simulation s’attarde près de {0}, mais ne s’y stabilise pas.</translation>
    </message>
    <message numerus="yes">
        <source>{1} become too rare to compute, yet would come back.</source>
        <extracomment>For one: {1} becomes too rare to compute, yet would come back.</extracomment>
        <translation>
            <numerusform>La variable {1} devient trop petite pour le calcul, mais remonterait.</numerusform>
            <numerusform>Les variables {1} deviennent trop petites pour le calcul, mais remonteraient.</numerusform>
        </translation>
    </message>
    <message>
        <source>Everything starts at 0 and stays there.</source>
        <translation>Tout part de 0 et y reste.</translation>
    </message>
    <message numerus="yes">
        <source>Given longer, {1} die out.</source>
        <extracomment>For one: Given longer, {1} dies out.</extracomment>
        <translation>
            <numerusform>À plus long terme, extinction&#xa0;: {1}.</numerusform>
            <numerusform>À plus long terme, {1} s’éteignent.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} keep growing.</source>
        <extracomment>For one: {1} keeps growing.</extracomment>
        <translation>
            <numerusform>La variable {1} ne cesse de croître.</numerusform>
            <numerusform>{1} ne cessent de croître.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} keep falling, below 0.</source>
        <extracomment>For one: {1} keeps falling, below 0.</extracomment>
        <translation>
            <numerusform>La variable {1} ne cesse de baisser, sous 0.</numerusform>
            <numerusform>{1} ne cessent de baisser, sous 0.</numerusform>
        </translation>
    </message>
    <message>
        <source>Given longer, the run cannot be computed past t = {0}.</source>
        <translation>Prolongée, la simulation ne peut pas être calculée au-delà de t = {0}.</translation>
    </message>
    <message>
        <source>The run cannot be computed past t = {0}.</source>
        <translation>La simulation ne peut pas être calculée au-delà de t = {0}.</translation>
    </message>
    <message>
        <source>The run is not known to have settled by t = {0}.</source>
        <translation>Rien n’indique que la simulation soit stabilisée à t = {0}.</translation>
    </message>
    <message numerus="yes">
        <source>{1} are rising then.</source>
        <extracomment>For one: {1} is rising then.</extracomment>
        <translation>
            <numerusform>La variable {1} est alors en hausse.</numerusform>
            <numerusform>{1} sont alors en hausse.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} are falling then.</source>
        <extracomment>For one: {1} is falling then.</extracomment>
        <translation>
            <numerusform>La variable {1} est alors en baisse.</numerusform>
            <numerusform>{1} sont alors en baisse.</numerusform>
        </translation>
    </message>
    <message>
        <source>It was followed as far as t = {0}.</source>
        <translation>Elle a été suivie jusqu’à t = {0}.</translation>
    </message>
    <message>
        <source>{0} dies out</source>
        <translation>Extinction&#xa0;: {0}</translation>
    </message>
    <message>
        <source>Settles</source>
        <translation>Se stabilise</translation>
    </message>
    <message>
        <source>Stays at 0</source>
        <translation>Reste à 0</translation>
    </message>
    <message>
        <source>Dies out</source>
        <translation>S’éteint</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Cycles</translation>
    </message>
    <message>
        <source>Oscillates</source>
        <translation>Oscille</translation>
    </message>
    <message>
        <source>Irregular</source>
        <translation>Irrégulier</translation>
    </message>
    <message>
        <source>Keeps growing</source>
        <translation>Croît sans fin</translation>
    </message>
    <message>
        <source>Keeps falling</source>
        <translation>Baisse sans fin</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>S’arrête</translation>
    </message>
    <message>
        <source>Still changing</source>
        <translation>Évolue encore</translation>
    </message>
    <message>
        <source>A phase line needs a variable, and a range that starts below its end.</source>
        <translation>Une ligne de phase demande une variable, et un intervalle croissant.</translation>
    </message>
    <message>
        <source>A phase plane needs two different variables.</source>
        <translation>Un plan de phase demande deux variables différentes.</translation>
    </message>
    <message>
        <source>Each axis of a phase plane must start below its end.</source>
        <translation>Chaque axe d’un plan de phase doit être croissant.</translation>
    </message>
    <message>
        <source>The arrows and nullclines are for {0}.</source>
        <translation>Les flèches et les isoclines valent pour {0}.</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: the solution changes too fast or too often to follow further. Try a shorter run.</source>
        <translation>La simulation s’arrête à t = {0}&#xa0;: la solution change trop vite ou trop souvent pour être suivie plus loin. Essayez une simulation plus courte.</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: a pulse leaves {1} with no value.</source>
        <translation>La simulation s’arrête à t = {0}&#xa0;: une impulsion laisse {1} sans valeur.</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: a rate keeps switching back and forth at one point.</source>
        <translation>La simulation s’arrête à t = {0}&#xa0;: une dérivée bascule sans cesse en un même point.</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: the rate of {1} grows in size without bound.</source>
        <translation>La simulation s’arrête à t = {0}&#xa0;: la dérivée de {1} croît sans limite en valeur absolue.</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: the solution is too large or changes too abruptly to follow further.</source>
        <translation>La simulation s’arrête à t = {0}&#xa0;: la solution est trop grande ou change trop brusquement pour être suivie plus loin.</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: the rate of {1} has no value. Look for a division by zero, or a root or logarithm of a negative number.</source>
        <translation>La simulation s’arrête à t = {0}&#xa0;: la dérivée de {1} n’a pas de valeur. Cherchez une division par zéro, ou la racine ou le logarithme d’un nombre négatif.</translation>
    </message>
    <message numerus="yes">
        <source>The run stops at t = {1}: {2} grow without bound.</source>
        <extracomment>For one: The run stops at t = {1}: {2} grows without bound.</extracomment>
        <translation>
            <numerusform>La simulation s’arrête à t = {1}&#xa0;: la variable {2} croît sans limite.</numerusform>
            <numerusform>La simulation s’arrête à t = {1}&#xa0;: {2} croissent sans limite.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The run stops at t = {1}: {2} fall without bound.</source>
        <extracomment>For one: The run stops at t = {1}: {2} falls without bound.</extracomment>
        <translation>
            <numerusform>La simulation s’arrête à t = {1}&#xa0;: la variable {2} baisse sans limite.</numerusform>
            <numerusform>La simulation s’arrête à t = {1}&#xa0;: {2} baissent sans limite.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A trajectory&apos;s start needs {0} finite values.</source>
        <extracomment>For one: A trajectory&apos;s start needs {0} finite value.</extracomment>
        <translation>
            <numerusform>Le départ d’une trajectoire demande {0} valeur finie.</numerusform>
            <numerusform>Le départ d’une trajectoire demande {0} valeurs finies.</numerusform>
        </translation>
    </message>
    <message>
        <source>The times must be {0} or more, and in rising order.</source>
        <translation>Les temps doivent valoir {0} ou plus, et être en ordre croissant.</translation>
    </message>
    <message>
        <source>At {0} = {1}, two equilibria meet and vanish.</source>
        <translation>À {0} = {1}, deux équilibres se rejoignent et disparaissent.</translation>
    </message>
    <message>
        <source>At {0} = {1}, cycles begin or end.</source>
        <translation>À {0} = {1}, des cycles naissent ou cessent.</translation>
    </message>
    <message>
        <source>At {0} = {1}, stability changes.</source>
        <translation>À {0} = {1}, la stabilité change.</translation>
    </message>
    <message>
        <source>Where one swing is not like the next, the range is that of the last swings followed.</source>
        <translation>Là où les oscillations ne se ressemblent pas, l’étendue est celle des dernières oscillations suivies.</translation>
    </message>
    <message>
        <source>At equilibrium, {0} is greatest at {1} = {2}, but this run is not known to settle there.</source>
        <translation>À l’équilibre, {0} atteint son maximum à {1} = {2}, mais rien ne montre que cette simulation s’y stabilise.</translation>
    </message>
    <message>
        <source>The values of {0} must be finite numbers.</source>
        <translation>Les valeurs de {0} doivent être des nombres finis.</translation>
    </message>
    <message>
        <source>{0} offspring in a lifetime</source>
        <translation>{0} descendants sur la vie</translation>
    </message>
    <message>
        <source>{0}, as ln R0 / ln λ</source>
        <translation>{0}, soit ln R0 / ln λ</translation>
    </message>
    <message>
        <source>At equilibrium {0} a slope is infinite or has no value, so there are no eigenvalues.</source>
        <translation>À l’équilibre {0}, une pente est infinie ou n’a pas de valeur&#xa0;: il n’y a pas de valeurs propres.</translation>
    </message>
    <message>
        <source>Linearisation cannot tell whether equilibrium {0} is stable.</source>
        <translation>La linéarisation ne permet pas de dire si l’équilibre {0} est stable.</translation>
    </message>
    <message>
        <source>Eigenvalues and the Jacobian are per {0}.</source>
        <translation>Les valeurs propres et la jacobienne sont exprimées par {0}.</translation>
    </message>
    <message>
        <source>Rates depend on density: λ and all that follows from it are at low density.</source>
        <translation>Les taux dépendent de la densité&#xa0;: λ et tout ce qui en découle valent à faible densité.</translation>
    </message>
    <message>
        <source>Numbers that are removed or added are no part of the matrix: λ leaves them out, and the equilibrium takes them in.</source>
        <translation>Les nombres retirés ou ajoutés ne font pas partie de la matrice&#xa0;: λ les ignore, et l’équilibre en tient compte.</translation>
    </message>
    <message>
        <source>{0} to {1}:</source>
        <translation>{0} vers {1}&#xa0;:</translation>
    </message>
    <message>
        <source>{0}, as the rate goes from {1} to {2}</source>
        <translation>{0}, le taux passant de {1} à {2}</translation>
    </message>
    <message>
        <source>{0} at the start</source>
        <translation>{0} au départ</translation>
    </message>
    <message>
        <source>{0} has no standard error. {1}</source>
        <translation>{0} n’a pas d’erreur type. {1}</translation>
    </message>
    <message>
        <source>There is no residual where nothing was observed.</source>
        <translation>Il n’y a pas de résidu là où rien n’a été observé.</translation>
    </message>
    <message>
        <source>The table holds the matrix at low density and t = 0, and not how its rates change.</source>
        <translation>Le tableau contient la matrice à faible densité et à t = 0, et non la façon dont ses taux changent.</translation>
    </message>
    <message>
        <source>The table holds the mean matrix, and nothing of chance.</source>
        <translation>Le tableau contient la matrice moyenne, et rien du hasard.</translation>
    </message>
    <message>
        <source>The table has a standing harvest multiplied into its rates, and no other action.</source>
        <translation>Le tableau intègre à ses taux un prélèvement permanent, et aucune autre action.</translation>
    </message>
    <message>
        <source>The table cannot be read back as a model. {0}</source>
        <translation>Le tableau ne peut pas être relu comme modèle. {0}</translation>
    </message>
    <message>
        <source>A table cannot say what is survival and what is fecundity. Read back, the cell from {0} to {1} would be taken differently, which changes R0.</source>
        <translation>Un tableau ne peut pas dire ce qui est survie et ce qui est fécondité. À la relecture, la case {0} → {1} serait comprise autrement, ce qui change R0.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>none</source>
        <translation>néant</translation>
    </message>
    <message>
        <source>A null here is a value that is missing, or is not a finite number.</source>
        <translation>Un null est ici une valeur manquante, ou qui n’est pas un nombre fini.</translation>
    </message>
    <message>
        <source>none. {0}</source>
        <translation>néant. {0}</translation>
    </message>
    <message>
        <source>Warning: {0}</source>
        <translation>Avertissement&#xa0;: {0}</translation>
    </message>
    <message>
        <source>title</source>
        <translation>titre</translation>
    </message>
    <message>
        <source>time unit</source>
        <translation>unité de temps</translation>
    </message>
    <message>
        <source>step length</source>
        <translation>durée du pas</translation>
    </message>
    <message>
        <source>stages</source>
        <translation>stades</translation>
    </message>
    <message>
        <source>matrix</source>
        <translation>matrice</translation>
    </message>
    <message>
        <source>density dependent</source>
        <translation>densité-dépendant</translation>
    </message>
    <message>
        <source>doubling time</source>
        <translation>temps de doublement</translation>
    </message>
    <message>
        <source>halving time</source>
        <translation>temps de réduction de moitié</translation>
    </message>
    <message>
        <source>eigenvalues</source>
        <translation>valeurs propres</translation>
    </message>
    <message>
        <source>stable distribution</source>
        <translation>distribution stable</translation>
    </message>
    <message>
        <source>reproductive value</source>
        <translation>valeur reproductive</translation>
    </message>
    <message>
        <source>sensitivity</source>
        <translation>sensibilité</translation>
    </message>
    <message>
        <source>elasticity</source>
        <translation>élasticité</translation>
    </message>
    <message>
        <source>damping ratio</source>
        <translation>rapport d’amortissement</translation>
    </message>
    <message>
        <source>oscillation period</source>
        <translation>période d’oscillation</translation>
    </message>
    <message>
        <source>settling steps</source>
        <translation>pas avant convergence</translation>
    </message>
    <message>
        <source>irreducible</source>
        <translation>irréductible</translation>
    </message>
    <message>
        <source>primitive</source>
        <translation>primitive</translation>
    </message>
    <message>
        <source>period</source>
        <translation>période</translation>
    </message>
    <message>
        <source>net reproductive rate</source>
        <translation>taux net de reproduction</translation>
    </message>
    <message>
        <source>generation time</source>
        <translation>temps de génération</translation>
    </message>
    <message>
        <source>life expectancy</source>
        <translation>espérance de vie</translation>
    </message>
    <message>
        <source>reactivity</source>
        <translation>réactivité</translation>
    </message>
    <message>
        <source>max amplification</source>
        <translation>amplification max</translation>
    </message>
    <message>
        <source>max attenuation</source>
        <translation>atténuation max</translation>
    </message>
    <message>
        <source>inertia</source>
        <translation>inertie</translation>
    </message>
    <message>
        <source>equilibrium</source>
        <translation>équilibre</translation>
    </message>
    <message>
        <source>variables</source>
        <translation>variables</translation>
    </message>
    <message>
        <source>outcome</source>
        <translation>issue</translation>
    </message>
    <message>
        <source>equilibria</source>
        <translation>équilibres</translation>
    </message>
    <message>
        <source>units</source>
        <translation>unités</translation>
    </message>
    <message>
        <source>equilibria isolated</source>
        <translation>équilibres isolés</translation>
    </message>
    <message>
        <source>first lambda</source>
        <translation>premier lambda</translation>
    </message>
    <message>
        <source>second lambda</source>
        <translation>second lambda</translation>
    </message>
    <message>
        <source>difference</source>
        <translation>différence</translation>
    </message>
    <message>
        <source>contributions</source>
        <translation>contributions</translation>
    </message>
    <message>
        <source>midpoint contributions</source>
        <translation>contributions à mi-chemin</translation>
    </message>
    <message>
        <source>midpoint sum</source>
        <translation>somme à mi-chemin</translation>
    </message>
    <message>
        <source>parameters</source>
        <translation>paramètres</translation>
    </message>
    <message>
        <source>sum of squares</source>
        <translation>somme des carrés</translation>
    </message>
    <message>
        <source>observations</source>
        <translation>observations</translation>
    </message>
    <message>
        <source>converged</source>
        <translation>convergence</translation>
    </message>
    <message>
        <source>start</source>
        <translation>départ</translation>
    </message>
    <message>
        <source>times</source>
        <translation>temps</translation>
    </message>
    <message>
        <source>residuals</source>
        <translation>résidus</translation>
    </message>
    <message>
        <source>total</source>
        <translation>total</translation>
    </message>
    <message>
        <source>counts</source>
        <translation>effectifs</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>stable</translation>
    </message>
    <message>
        <source>yield</source>
        <translation>rendement</translation>
    </message>
    <message>
        <source>state</source>
        <translation>état</translation>
    </message>
    <message>
        <source>type</source>
        <translation>type</translation>
    </message>
    <message>
        <source>jacobian</source>
        <translation>jacobienne</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valeur</translation>
    </message>
    <message>
        <source>standard_error</source>
        <translation>erreur type</translation>
    </message>
    <message>
        <source>A null is a number too large for JSON. The CSV has it.</source>
        <translation>Un null est un nombre trop grand pour JSON. Le CSV le contient.</translation>
    </message>
    <message>
        <source>A single run has no standard deviation.</source>
        <translation>Une simulation unique n’a pas d’écart type.</translation>
    </message>
    <message>
        <source>Only a matrix model can have chance. Equations have one run, which instar run gives.</source>
        <translation>Seul un modèle matriciel peut comporter du hasard. Des équations n’ont qu’une simulation, que donne instar run.</translation>
    </message>
    <message>
        <source>This model has no source of chance, so all its runs are the same.</source>
        <translation>Ce modèle n’a aucune source de hasard&#xa0;: toutes ses simulations sont identiques.</translation>
    </message>
    <message>
        <source>Rates depend on density: the growth rate is at low density.</source>
        <translation>Les taux dépendent de la densité&#xa0;: le taux de croissance vaut à faible densité.</translation>
    </message>
    <message>
        <source>The growth rate takes in a standing harvest, and no other action.</source>
        <translation>Le taux de croissance tient compte d’un prélèvement permanent, et d’aucune autre action.</translation>
    </message>
    <message>
        <source>Rates or weights depend on t: the growth rate is for those at t = 0.</source>
        <translation>Des taux ou des poids dépendent de t&#xa0;: le taux de croissance vaut pour ceux de t = 0.</translation>
    </message>
    <message>
        <source>1 step ({0})</source>
        <translation>1 pas ({0})</translation>
    </message>
    <message>
        <source>{0} steps ({1})</source>
        <translation>{0} pas ({1})</translation>
    </message>
    <message>
        <source>{0} per {1}</source>
        <translation>{0} par {1}</translation>
    </message>
    <message>
        <source>{0} per step ({1})</source>
        <translation>{0} par pas ({1})</translation>
    </message>
    <message>
        <source>surviv</source>
        <extracomment>Keywords, between spaces: give your language&apos;s own, in small letters. The English ones still count. Parts of words by which a slider&apos;s label shows that it is a survival.</extracomment>
        <translation>survi</translation>
    </message>
    <message>
        <source>fecund fertil birth offspring laid litter clutch</source>
        <extracomment>Keywords, between spaces: give your language&apos;s own, in small letters. The English ones still count. Parts of words by which a slider&apos;s label shows that it is a fecundity.</extracomment>
        <translation>fécond fecond fertil naissance natalit descendant pondu ponte portée couvée</translation>
    </message>
    <message>
        <source>duration length time</source>
        <extracomment>Keywords, between spaces: give your language&apos;s own, in small letters. The English ones still count. Parts of words by which a slider&apos;s label shows that it is a duration.</extracomment>
        <translation>durée duree longueur temps</translation>
    </message>
    <message>
        <source>a an and the of in on with</source>
        <extracomment>Keywords, between spaces: give your language&apos;s own, in small letters. The English ones still count. Words that a search passes over, without accents.</extracomment>
        <translation>un une le la les l de du des d et en dans sur avec a au aux</translation>
    </message>
    <message>
        <source>zero one two three four five six seven eight nine ten eleven twelve</source>
        <extracomment>Keywords, between spaces: give your language&apos;s own, in small letters. The English ones still count. The numbers from 0 to 12, without accents; then again from 0, as far as any has a second form.</extracomment>
        <translation>zero un deux trois quatre cinq six sept huit neuf dix onze douze zero une</translation>
    </message>
    <message>
        <source>--set takes NAME=VALUE, not {0}.</source>
        <translation>--set attend NOM=VALEUR, et non {0}.</translation>
    </message>
    <message>
        <source>Give beverton-holt, ricker, or a formula whose new names have values from --set.</source>
        <translation>Indiquez beverton-holt, ricker, ou une formule dont les nouveaux noms reçoivent leur valeur de --set.</translation>
    </message>
    <message>
        <source>MODEL</source>
        <translation>MODÈLE</translation>
    </message>
    <message>
        <source>DATA</source>
        <translation>DONNÉES</translation>
    </message>
    <message>
        <source>FIRST</source>
        <translation>PREMIER</translation>
    </message>
    <message>
        <source>SECOND</source>
        <translation>SECOND</translation>
    </message>
    <message>
        <source>Unknown option &apos;{0}&apos;.</source>
        <translation>Option inconnue&#xa0;: «&#xa0;{0}&#xa0;».</translation>
    </message>
    <message>
        <source>Missing value after &apos;{0}&apos;.</source>
        <translation>Il manque une valeur après «&#xa0;{0}&#xa0;».</translation>
    </message>
    <message>
        <source>Unexpected argument {0}.</source>
        <translation>Argument inattendu&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>{0} is missing.</source>
        <translation>Il manque {0}.</translation>
    </message>
    <message>
        <source>--{0} does not apply to a matrix model.</source>
        <translation>--{0} ne s’applique pas à un modèle matriciel.</translation>
    </message>
    <message>
        <source>--{0} does not apply to an equations model.</source>
        <translation>--{0} ne s’applique pas à un modèle d’équations.</translation>
    </message>
    <message>
        <source>warning: {0}</source>
        <translation>avertissement&#xa0;: {0}</translation>
    </message>
    <message>
        <source>-o: The name {0} must end in .instar or .csv.</source>
        <translation>-o&#xa0;: Le nom {0} doit se terminer par .instar ou .csv.</translation>
    </message>
    <message>
        <source>{0}: An equations model has no matrix to write as CSV. Use instar run for its values.</source>
        <translation>{0}&#xa0;: Un modèle d’équations n’a pas de matrice à écrire en CSV. Utilisez instar run pour obtenir ses valeurs.</translation>
    </message>
    <message>
        <source>--column takes NAME=HEADING, not {0}.</source>
        <translation>--column attend NOM=EN-TÊTE, et non {0}.</translation>
    </message>
    <message>
        <source>You can choose: {0}.</source>
        <translation>Choix possibles&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>--from chooses another start.</source>
        <translation>--from choisit un autre début.</translation>
    </message>
    <message>
        <source>Instar: population models for teaching.

</source>
        <translation>Instar&#xa0;: des modèles de populations pour l’enseignement.

</translation>
    </message>
    <message>
        <source>--language fr|pt gives messages, reports and pictures in French or Portuguese. CSV and JSON never change.

</source>
        <translation>--language fr|pt donne les messages, rapports et images en français ou en portugais. CSV et JSON ne changent jamais.

</translation>
    </message>
    <message>
        <source>MODEL is a model file, a table that holds a matrix, or an example&apos;s id.

</source>
        <translation>MODÈLE est un fichier de modèle, un tableau qui contient une matrice, ou l’identifiant d’un exemple.

</translation>
    </message>
    <message>
        <source>Options for any MODEL:
  --set NAME=VALUE                     a parameter&apos;s value; may be repeated
  --initial 1,2,3                      the starting counts or values
For matrices:
  --steps N
  --density beverton-holt|ricker|FORMULA
  --runs N  --seed S                   with chance: how many runs, and which
  --threshold X                        a run is extinct once it has been below this
</source>
        <translation>Options pour tout MODÈLE&#xa0;:
  --set NOM=VALEUR                     la valeur d’un paramètre&#x202f;; peut être répété
  --initial 1,2,3                      les effectifs ou les valeurs de départ
Pour les matrices&#xa0;:
  --steps N
  --density beverton-holt|ricker|FORMULE
  --runs N  --seed S                   avec du hasard&#xa0;: combien de simulations, et lesquelles
  --threshold X                        une simulation est éteinte dès qu’elle est passée sous ce seuil
</translation>
    </message>
    <message>
        <source>For tables, whose warnings say what was guessed and what each other choice gives:
  --block N                            which table, where there are several
  --environments                       all of them, as equally likely environments
  --encoding NAME                      a code page: windows-1251, gb18030, shift_jis, euc-kr...
  --step LENGTH                        the time that one step takes
  --transpose                          a matrix&apos;s rows are &quot;from&quot;
  --order columns|rows                 whose order of stages to follow, where they differ
  --births first-row|first-row-but-first-cell|ROW:COLUMN,...
  --census as-entered|pre-breeding|post-breeding
  --survival to-next-age|from-birth    what a life table&apos;s survival column holds
  --last-age stays|dies                what survivors of its last age do
  --offspring per-head|total           whose births it gives, beside a column of counts
  --stage-method crouse|one-over-duration|iterated
  --growth of-survivors|of-all|beside-staying
</source>
        <translation>Pour les tableaux, dont les avertissements disent ce qui a été deviné et ce que donne chaque autre choix&#xa0;:
  --block N                            quel tableau, s’il y en a plusieurs
  --environments                       tous, comme environnements équiprobables
  --encoding NOM                       une page de codes&#xa0;: windows-1251, gb18030, shift_jis, euc-kr...
  --step DURÉE                         la durée d’un pas
  --transpose                          les lignes de la matrice sont «&#xa0;de&#xa0;»
  --order columns|rows                 l’ordre des stades à suivre, si colonnes et lignes diffèrent
  --births first-row|first-row-but-first-cell|LIGNE:COLONNE,...
  --census as-entered|pre-breeding|post-breeding
  --survival to-next-age|from-birth    ce que contient la colonne de survie d’une table de vie
  --last-age stays|dies                ce que deviennent les survivants de son dernier âge
  --offspring per-head|total           naissances par individu ou totales, à côté d’une colonne d’effectifs
  --stage-method crouse|one-over-duration|iterated
  --growth of-survivors|of-all|beside-staying
</translation>
    </message>
    <message>
        <source>For equations:
  --from T                             the start of the run
  --until T                            the end of the run
  --every DT                           the time between rows
For fit, where a COLUMN is a heading or a number from 1:
  --time COLUMN                        the column of times
  --column NAME=COLUMN                 a variable&apos;s observations; may be repeated
  --convert-times                      from the unit in their heading to the model&apos;s

</source>
        <translation>Pour les équations&#xa0;:
  --from T                             le début de la simulation
  --until T                            la fin de la simulation
  --every DT                           le temps entre deux lignes
Pour fit, où une COLONNE est un en-tête ou un numéro à partir de 1&#xa0;:
  --time COLONNE                       la colonne des temps
  --column NOM=COLONNE                 les observations d’une variable&#x202f;; peut être répété
  --convert-times                      de l’unité de leur en-tête à celle du modèle

</translation>
    </message>
    <message>
        <source>Exit status: 0 on success, 1 for a bad model or file, 2 for bad usage.
</source>
        <translation>Code de sortie&#xa0;: 0 en cas de succès, 1 pour un modèle ou un fichier incorrect, 2 pour une commande incorrecte.
</translation>
    </message>
    <message>
        <source>{0}: An equations model has no life table.</source>
        <translation>{0}&#xa0;: Un modèle d’équations n’a pas de table de vie.</translation>
    </message>
    <message>
        <source>{0} is not a command.</source>
        <translation>{0} n’est pas une commande.</translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation>La sortie n’a pas pu être écrite.</translation>
    </message>
    <message>
        <source>See instar --help.</source>
        <translation>Voir instar --help.</translation>
    </message>
    <message>
        <source>--size takes WIDTHxHEIGHT, each from {0} to {1}, not {2}. It also takes {3}.</source>
        <translation>--size attend LARGEURxHAUTEUR, chacune de {0} à {1}, et non {2}. Il accepte aussi {3}.</translation>
    </message>
    <message>
        <source>--text-size takes a number of points from {0} to {1}, not {2}.</source>
        <translation>--text-size attend un nombre de points de {0} à {1}, et non {2}.</translation>
    </message>
    <message>
        <source>This model has no source of chance, so it has no plot {0}.</source>
        <translation>Ce modèle n’a aucune source de hasard&#xa0;: il n’a donc pas de graphique {0}.</translation>
    </message>
    <message>
        <source>A cobweb needs a model of one stage.</source>
        <translation>Un diagramme en toile d’araignée demande un modèle à un seul stade.</translation>
    </message>
    <message>
        <source>--log has no effect on the plot {0}.</source>
        <translation>--log est sans effet sur le graphique {0}.</translation>
    </message>
    <message>
        <source>--plot: This model has no plot {0}. Its plots are {1}.</source>
        <translation>--plot&#xa0;: Ce modèle n’a pas de graphique {0}. Ses graphiques sont {1}.</translation>
    </message>
    <message>
        <source>-o: The name {0} must end in .png, .svg or .pdf.</source>
        <translation>-o&#xa0;: Le nom {0} doit se terminer par .png, .svg ou .pdf.</translation>
    </message>
    <message>
        <source>COUNT must be a whole number from 1 to {0}.</source>
        <translation>NOMBRE doit être un entier de 1 à {0}.</translation>
    </message>
    <message>
        <source>--vary: Only one parameter can be varied at a time.</source>
        <translation>--vary&#xa0;: On ne peut faire varier qu’un paramètre à la fois.</translation>
    </message>
    <message>
        <source>--vary takes NAME=FROM:TO:COUNT, not {0}.</source>
        <translation>--vary attend NOM=DÉBUT:FIN:NOMBRE, et non {0}.</translation>
    </message>
    <message>
        <source>λ, R0 and the equilibrium are those of the weighted mean matrix.</source>
        <translation>λ, R0 et l’équilibre sont ceux de la matrice moyenne pondérée.</translation>
    </message>
    <message>
        <source>A row is empty where a rate or an amount is impossible or has no value.</source>
        <translation>Une ligne est vide quand un taux ou une quantité est impossible ou n’a pas de valeur.</translation>
    </message>
    <message>
        <source>The window needs a display, and there is none. The commands in instar --help work without one.</source>
        <translation>La fenêtre a besoin d’un affichage, et il n’y en a pas. Les commandes de instar --help fonctionnent sans.</translation>
    </message>
    <message>
        <source>The window could not be opened on Wayland. Install Qt&apos;s Wayland plugin (the package qt6-wayland), or start Xwayland.</source>
        <translation>La fenêtre n’a pas pu s’ouvrir sous Wayland. Installez le module Wayland de Qt (paquet qt6-wayland), ou lancez Xwayland.</translation>
    </message>
    <message>
        <source>The window could not be opened on the display {0}. Check DISPLAY, and that you may use it.</source>
        <translation>La fenêtre n’a pas pu s’ouvrir sur l’affichage {0}. Vérifiez DISPLAY, et que vous avez le droit de l’utiliser.</translation>
    </message>
    <message>
        <source>The window could not be opened, because Qt could not start its platform plugin. Check QT_QPA_PLATFORM, and that the plugin is installed.</source>
        <translation>La fenêtre n’a pas pu s’ouvrir, car Qt n’a pas pu lancer son module de plateforme. Vérifiez QT_QPA_PLATFORM, et que ce module est installé.</translation>
    </message>
    <message>
        <source>The commands in instar --help work without a display.</source>
        <translation>Les commandes de instar --help fonctionnent sans affichage.</translation>
    </message>
    <message>
        <source>{0}; {1}</source>
        <extracomment>Two items of a list, some of which have decimal commas.</extracomment>
        <translation>{0}&#x202f;; {1}</translation>
    </message>
    <message>
        <source>In the mean matrix: {0}</source>
        <translation>Dans la matrice moyenne&#xa0;: {0}</translation>
    </message>
    <message>
        <source>survival</source>
        <translation>survie</translation>
    </message>
    <message>
        <source>fecundity</source>
        <translation>fécondité</translation>
    </message>
    <message>
        <source>There is no stage or group {0}.</source>
        <translation>Il n’y a pas de stade ni de groupe {0}.</translation>
    </message>
    <message>
        <source>The quota of {0} from {1} cannot be met at step {2}, when that group holds {3}.</source>
        <translation>Le quota de {0} sur {1} ne peut pas être rempli au pas {2}, où ce groupe compte {3}.</translation>
    </message>
    <message>
        <source>{0} up to {1}</source>
        <translation>{0} jusqu’à {1}</translation>
    </message>
    <message>
        <source>{0} without a bound</source>
        <translation>{0} sans borne</translation>
    </message>
    <message>
        <source>no observations</source>
        <translation>sans observations</translation>
    </message>
    <message>
        <source>other observations</source>
        <translation>d’autres observations</translation>
    </message>
    <message>
        <source>A formula uses the group {0}, which would then be empty. Change that formula first.</source>
        <translation>Une formule utilise le groupe {0}, qui serait alors vide. Modifiez d’abord cette formule.</translation>
    </message>
    <message>
        <source>A group needs a name.</source>
        <translation>Un groupe doit avoir un nom.</translation>
    </message>
    <message>
        <source>The group {0} needs at least one stage.</source>
        <translation>Le groupe {0} doit avoir au moins un stade.</translation>
    </message>
    <message>
        <source>The group {0} lists {1} twice.</source>
        <translation>Le groupe {0} cite {1} deux fois.</translation>
    </message>
    <message>
        <source>The limit is {0} groups, and this model has {1}.</source>
        <translation>La limite est de {0} groupes, et ce modèle en a {1}.</translation>
    </message>
    <message>
        <source>Rates depend on proportions, which this method cannot allow for.</source>
        <translation>Les taux dépendent des proportions, ce que cette méthode ne sait pas prendre en compte.</translation>
    </message>
    <message>
        <source>Rates depend on proportions, and the run has no one mix of stages that it returns to after a push.</source>
        <translation>Les taux dépendent des proportions, et la simulation n’a pas de structure unique où revenir après une perturbation.</translation>
    </message>
    <message>
        <source>Rates depend on proportions, so no one matrix says how a start is forgotten.</source>
        <translation>Les taux dépendent des proportions&#xa0;: aucune matrice ne décrit à elle seule la perte d’influence de l’état initial.</translation>
    </message>
    <message>
        <source>λ is for each step. A cell&apos;s contributions are added up over the seasons, and its rates are averaged.</source>
        <translation>λ est donné par pas. Les contributions d’une case sont cumulées sur les saisons, et ses taux moyennés.</translation>
    </message>
    <message>
        <source>Rates depend on proportions, and are compared at those which each run reaches.</source>
        <translation>Les taux dépendent des proportions, et sont comparés à celles qu’atteint chaque simulation.</translation>
    </message>
    <message>
        <source>There are too many stages and seasons to compare cell by cell.</source>
        <translation>Il y a trop de stades et de saisons pour comparer case par case.</translation>
    </message>
    <message>
        <source>There are too many stages and seasons to follow a whole life through them.</source>
        <translation>Il y a trop de stades et de saisons pour y suivre une vie entière.</translation>
    </message>
    <message>
        <source>The rates differ from season to season, so no one life table holds them.</source>
        <translation>Les taux changent d’une saison à l’autre&#xa0;: aucune table de vie ne les contient seule.</translation>
    </message>
    <message>
        <source>The product of the seasons&apos; matrices is beyond the range of numbers.</source>
        <translation>Le produit des matrices des saisons sort de la plage des nombres représentables.</translation>
    </message>
    <message>
        <source>Nobody is here, so the population stays at 0.</source>
        <translation>Il n’y a aucun individu&#xa0;: la population reste à 0.</translation>
    </message>
    <message>
        <source>It cycles every {0} and never settles.</source>
        <translation>Suit un cycle de {0} et ne se stabilise jamais.</translation>
    </message>
    <message>
        <source>In the long run it neither grows nor shrinks.</source>
        <translation>À long terme, ni croissance ni déclin.</translation>
    </message>
    <message>
        <source>It repeats itself every {0}, between {1} and {2}.</source>
        <translation>Se répète avec une période de {0}, entre {1} et {2}.</translation>
    </message>
    <message>
        <source>It swings between about {0} and {1}, and runs that start close together draw apart.</source>
        <translation>Oscille entre {0} et {1} environ, et des trajectoires voisines divergent.</translation>
    </message>
    <message>
        <source>It swings between about {0} and {1}, and has not repeated itself by step {2}.</source>
        <translation>Oscille entre {0} et {1} environ, sans s’être répétée au pas {2}.</translation>
    </message>
    <message>
        <source>A rate or an amount becomes impossible at about step {0}.</source>
        <translation>Un taux ou une quantité devient impossible vers le pas {0}.</translation>
    </message>
    <message>
        <source>The rates change with time, so λ holds only for the first step&apos;s matrix.</source>
        <translation>Les taux changent avec le temps&#xa0;: λ ne vaut que pour la matrice du premier pas.</translation>
    </message>
    <message>
        <source>An action changes with time, and λ leaves it out.</source>
        <translation>Une action change avec le temps, et λ n’en tient pas compte.</translation>
    </message>
    <message>
        <source>The run is not known to have settled by step {0}.</source>
        <translation>Rien n’indique que la simulation soit stabilisée au pas {0}.</translation>
    </message>
    <message>
        <source>From a start just above {0} it would die out.</source>
        <translation>Partie d’un peu plus de {0}, elle s’éteindrait.</translation>
    </message>
    <message>
        <source>From a start just below {0} it would die out.</source>
        <translation>Partie d’un peu moins de {0}, elle s’éteindrait.</translation>
    </message>
    <message>
        <source>From a start just above {0} it would keep growing.</source>
        <translation>Partie d’un peu plus de {0}, elle croîtrait sans fin.</translation>
    </message>
    <message>
        <source>From a start just below {0} it would keep growing.</source>
        <translation>Partie d’un peu moins de {0}, elle croîtrait sans fin.</translation>
    </message>
    <message>
        <source>From a start just above {0} it would settle at {1}.</source>
        <translation>Partie d’un peu plus de {0}, elle se stabiliserait à {1}.</translation>
    </message>
    <message>
        <source>From a start just below {0} it would settle at {1}.</source>
        <translation>Partie d’un peu moins de {0}, elle se stabiliserait à {1}.</translation>
    </message>
    <message>
        <source>From a start just above {0} it would keep swinging.</source>
        <translation>Partie d’un peu plus de {0}, elle oscillerait sans fin.</translation>
    </message>
    <message>
        <source>From a start just below {0} it would keep swinging.</source>
        <translation>Partie d’un peu moins de {0}, elle oscillerait sans fin.</translation>
    </message>
    <message>
        <source>Waves come every {0}, and never fade.</source>
        <translation>Des vagues de période {0} ne s’amortissent jamais.</translation>
    </message>
    <message>
        <source>In the long run it grows {0}% per cycle, and doubles every {1}.</source>
        <translation>À long terme, gagne {0}&#xa0;% par cycle et double en {1}.</translation>
    </message>
    <message>
        <source>In the long run it shrinks {0}% per cycle, and halves every {1}.</source>
        <translation>À long terme, perd {0}&#xa0;% par cycle, et la moitié en {1}.</translation>
    </message>
    <message>
        <source>In the long run it grows {0}% per step, and doubles every {1}.</source>
        <translation>À long terme, gagne {0}&#xa0;% par pas et double en {1}.</translation>
    </message>
    <message>
        <source>In the long run it shrinks {0}% per step, and halves every {1}.</source>
        <translation>À long terme, perd {0}&#xa0;% par pas, et la moitié en {1}.</translation>
    </message>
    <message>
        <source>It fades away from this start.</source>
        <translation>Avec cet état initial, elle disparaît peu à peu.</translation>
    </message>
    <message>
        <source>Nobody is left by step {0}.</source>
        <translation>Il ne reste aucun individu au pas {0}.</translation>
    </message>
    <message>
        <source>In the end nobody is left: from this start no life cycle closes.</source>
        <translation>À la fin il ne reste aucun individu&#xa0;: avec cet état initial, aucun cycle de vie ne se boucle.</translation>
    </message>
    <message>
        <source>It keeps growing, but ever more slowly in proportion.</source>
        <translation>Elle croît sans fin, mais de moins en moins vite en proportion.</translation>
    </message>
    <message>
        <source>Crowding never stops its growth.</source>
        <translation>La densité-dépendance n’arrête jamais sa croissance.</translation>
    </message>
    <message>
        <source>It grows without limit, at no steady rate.</source>
        <translation>Elle croît sans limite, à un taux qui n’est pas constant.</translation>
    </message>
    <message>
        <source>The equilibrium, N* = {0}, is unstable.</source>
        <translation>L’équilibre, N* = {0}, est instable.</translation>
    </message>
    <message>
        <source>Every cycle then starts {1} with {0}, and goes between {2} and {3}.</source>
        <translation>Chaque cycle commence alors à {0} ({1}), et va de {2} à {3}.</translation>
    </message>
    <message>
        <source>That yields {0} a step.</source>
        <translation>Le rendement est de {0} par pas.</translation>
    </message>
    <message>
        <source>It would not return there after a push.</source>
        <translation>Elle n’y reviendrait pas après une perturbation.</translation>
    </message>
    <message>
        <source>The releases then make up for all that is lost.</source>
        <translation>Les lâchers compensent alors toutes les pertes.</translation>
    </message>
    <message>
        <source>Gains and losses then balance.</source>
        <translation>Gains et pertes s’équilibrent alors.</translation>
    </message>
    <message>
        <source>Fecundity is then {0}* = {1}, and λ = 1.</source>
        <translation>La fécondité vaut alors {0}* = {1}, et λ = 1.</translation>
    </message>
    <message>
        <source>Fecundity is then down to {0}%, and λ = 1.</source>
        <translation>La fécondité tombe alors à {0}&#xa0;%, et λ = 1.</translation>
    </message>
    <message>
        <source>Holds steady</source>
        <translation>Se maintient</translation>
    </message>
    <message>
        <source>Settles on a cycle</source>
        <translation>Se stabilise sur un cycle</translation>
    </message>
    <message>
        <source>Settles at N* = {0}</source>
        <translation>Se stabilise à N* = {0}</translation>
    </message>
    <message>
        <source>Chaotic</source>
        <translation>Chaotique</translation>
    </message>
    <message>
        <source>Nowhere in this range does the run keep up a steady yield.</source>
        <translation>Nulle part dans cet intervalle la simulation ne soutient un rendement régulier.</translation>
    </message>
    <message>
        <source>Runs differ by chance: instar simulate says where they go.</source>
        <translation>Les simulations diffèrent du fait du hasard&#xa0;: instar simulate décrit leur devenir.</translation>
    </message>
    <message>
        <source>{0}, in the long run</source>
        <translation>{0}, à long terme</translation>
    </message>
    <message>
        <source>Rates depend on proportions: λ and all that follows from it are at those which the run reaches.</source>
        <translation>Les taux dépendent des proportions&#xa0;: λ et tout ce qui en découle valent pour celles qu’atteint la simulation.</translation>
    </message>
    <message>
        <source>The environments come in turn: λ is the root of a whole cycle&apos;s, and what is given by stage is for the start of the first season.</source>
        <translation>Les environnements se succèdent&#xa0;: λ est la racine de celui d’un cycle entier, et les valeurs par stade sont celles du début de la première saison.</translation>
    </message>
    <message>
        <source>Rates vary by chance: λ and all that follows from it describe the mean of the matrices. A typical run grows at another rate, which instar simulate gives.</source>
        <translation>Les taux varient au hasard&#xa0;: λ et tout ce qui en découle décrivent la moyenne des matrices. Une simulation type croît à un autre taux, que donne instar simulate.</translation>
    </message>
    <message>
        <source>The table holds the product of the seasons, for a whole cycle from the first.</source>
        <translation>Le tableau contient le produit des saisons, pour un cycle entier à partir de la première.</translation>
    </message>
    <message>
        <source>age at first breeding</source>
        <translation>âge à la première reproduction</translation>
    </message>
    <message>
        <source>survival to that age</source>
        <translation>survie jusqu’à cet âge</translation>
    </message>
    <message>
        <source>other equilibria</source>
        <translation>autres équilibres</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>cycle</translation>
    </message>
    <message>
        <source>seasons</source>
        <translation>saisons</translation>
    </message>
    <message>
        <source>tipping point</source>
        <translation>point de bascule</translation>
    </message>
    <message>
        <source>length</source>
        <translation>longueur</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nom</translation>
    </message>
    <message>
        <source>The yield is the long-run mean of the runs.</source>
        <translation>Le rendement est la moyenne à long terme des simulations.</translation>
    </message>
    <message>
        <source>λ and the yield are for each step, and the equilibrium is at the start of the first season.</source>
        <translation>λ et le rendement sont par pas, et l’équilibre est celui du début de la première saison.</translation>
    </message>
    <message>
        <source>Rates depend on proportions that do not settle, so λ is the mean growth of the run.</source>
        <translation>Les taux dépendent de proportions qui ne se stabilisent pas&#xa0;: λ est donc la croissance moyenne de la simulation.</translation>
    </message>
    <message>
        <source>The start is below the threshold, so the risk is counted from step {0}, when released individuals can first count.</source>
        <translation>L’effectif initial est sous le seuil&#xa0;: le risque est donc compté dès le pas {0}, le premier où des individus lâchés peuvent compter.</translation>
    </message>
    <message>
        <source>No stage breeds at low density.</source>
        <translation>Aucun stade ne se reproduit à faible densité.</translation>
    </message>
    <message>
        <source>A stage&apos;s place is two numbers from 0 to 1, across and down, as in [0.2, 0.5].</source>
        <translation>La place d’un stade est donnée par deux nombres de 0 à 1, en largeur et en hauteur, comme [0.2, 0.5].</translation>
    </message>
    <message>
        <source>An action is on one stage or group, or on all stages, but not both.</source>
        <translation>Une action porte sur un stade ou un groupe, ou sur tous les stades, mais pas sur les deux.</translation>
    </message>
    <message>
        <source>a ceiling</source>
        <translation>un plafond</translation>
    </message>
    <message>
        <source>an Allee effect</source>
        <translation>un effet Allee</translation>
    </message>
    <message>
        <source>{0} by {1}</source>
        <translation>{0} par {1}</translation>
    </message>
    <message>
        <source>crowding cuts births</source>
        <translation>la densité réduit les naissances</translation>
    </message>
    <message>
        <source>crowding cuts the survival of {0}</source>
        <translation>la densité réduit la survie de {0}</translation>
    </message>
    <message>
        <source>Group{0}</source>
        <extracomment>One word, since formulas use it.</extracomment>
        <translation>Groupe{0}</translation>
    </message>
    <message>
        <source>Allee effect: halved at</source>
        <translation>Effet Allee&#xa0;: moitié à</translation>
    </message>
    <message>
        <source>all stages</source>
        <translation>tous les stades</translation>
    </message>
    <message>
        <source>A new slider, {0}</source>
        <translation>Un nouveau curseur, {0}</translation>
    </message>
    <message>
        <source>Its count, {0}</source>
        <translation>Son effectif, {0}</translation>
    </message>
    <message>
        <source>{0} is a stage. In a formula its count is {1}.</source>
        <translation>{0} est un stade. Dans une formule, son effectif est {1}.</translation>
    </message>
    <message>
        <source>It settles at no value.</source>
        <translation>Aucune valeur ne la stabilise.</translation>
    </message>
    <message>
        <source>It dies out at every value.</source>
        <translation>Elle s’éteint pour toute valeur.</translation>
    </message>
    <message>
        <source>This text is about the model as it was before</source>
        <translation>Ce texte décrit le modèle tel qu’il était</translation>
    </message>
    <message>
        <source>This text is about the model with {0}</source>
        <translation>Ce texte décrit le modèle avec {0}</translation>
    </message>
    <message>
        <source>{0}, in this mix of stages,</source>
        <translation>{0}, avec cette structure en stades,</translation>
    </message>
    <message>
        <source>the risk</source>
        <translation>risque</translation>
    </message>
    <message>
        <source>λ per step</source>
        <translation>λ par pas</translation>
    </message>
    <message>
        <source>{0} of the mean matrix</source>
        <translation>{0} de la matrice moyenne</translation>
    </message>
    <message>
        <source>{0} above {1}</source>
        <translation>{0} supérieur à {1}</translation>
    </message>
    <message>
        <source>{0} below {1}</source>
        <translation>{0} inférieur à {1}</translation>
    </message>
    <message>
        <source>{0} within {1} of {2}</source>
        <translation>{0} égal à {2}, à {1} près</translation>
    </message>
    <message>
        <source>{0}, by changing only {1}</source>
        <translation>{0}, en ne modifiant que {1}</translation>
    </message>
    <message>
        <source>Something else has been changed too.</source>
        <translation>Autre chose a aussi été modifié.</translation>
    </message>
    <message>
        <source>It has no value now.</source>
        <translation>Pas de valeur pour l’instant.</translation>
    </message>
    <message>
        <source>It is now {0}.</source>
        <translation>Valeur actuelle&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>The step meets this goal as it stands. Move a slider away first.</source>
        <translation>L’étape atteint déjà cet objectif. Déplacez d’abord un curseur.</translation>
    </message>
    <message>
        <source>The free sliders can reach this goal.</source>
        <translation>Les curseurs libres permettent de l’atteindre.</translation>
    </message>
    <message>
        <source>The free sliders cannot reach this goal: the nearest found is {0}.</source>
        <translation>Les curseurs libres ne permettent pas d’atteindre cet objectif&#xa0;: la valeur la plus proche trouvée est {0}.</translation>
    </message>
    <message>
        <source>No setting of the free sliders that was tried meets this goal.</source>
        <translation>Aucun des réglages essayés des curseurs libres n’atteint cet objectif.</translation>
    </message>
    <message>
        <source>It is not an Instar file.</source>
        <translation>Ce n’est pas un fichier Instar.</translation>
    </message>
    <message>
        <source>The goal of step {0} cannot be worked out. {1}</source>
        <translation>L’objectif de l’étape {0} ne peut pas être évalué. {1}</translation>
    </message>
    <message>
        <source>It is not a worksheet: none of its steps asks a question.</source>
        <translation>Ce n’est pas une fiche&#xa0;: aucune étape ne pose de question.</translation>
    </message>
    <message>
        <source>Its questions are not those of the others.</source>
        <translation>Ses questions ne sont pas celles des autres.</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>FICHIER</translation>
    </message>
    <message>
        <source>The column of {0} is all 0: they leave no trace, so nothing can tell how many there were. The matrix has no inverse.</source>
        <translation>La colonne de {0} ne contient que des 0&#xa0;: ce stade ne laisse aucune trace, et rien ne permet de retrouver son effectif. La matrice n’est pas inversible.</translation>
    </message>
    <message>
        <source>The row of {0} is all 0, so the new counts say too little to give the old ones. The matrix has no inverse.</source>
        <translation>La ligne de {0} ne contient que des 0&#xa0;: les nouveaux effectifs ne suffisent pas à retrouver les anciens. La matrice n’est pas inversible.</translation>
    </message>
    <message>
        <source>The determinant is 0, to within rounding: different populations lead to the same counts a step later. The matrix has no inverse.</source>
        <translation>Le déterminant vaut 0, aux arrondis près&#xa0;: des populations différentes donnent les mêmes effectifs au pas suivant. La matrice n’est pas inversible.</translation>
    </message>
    <message>
        <source>Rounding would leave too little of its coefficients.</source>
        <translation>Les erreurs d’arrondi rendraient ses coefficients trop imprécis.</translation>
    </message>
    <message>
        <source>Its entries sum to 0, so no scale makes that 1.</source>
        <translation>La somme de ses composantes est 0&#xa0;: aucun facteur ne la ramène à 1.</translation>
    </message>
    <message>
        <source>the survival factor</source>
        <translation>le facteur de survie</translation>
    </message>
    <message>
        <source>the fecundity factor</source>
        <translation>le facteur de fécondité</translation>
    </message>
    <message>
        <source>Ask for the saved worksheet as well as its PDF.</source>
        <translation>Demandez la fiche enregistrée en plus de son PDF.</translation>
    </message>
    <message>
        <source>The run starts from the numbers alive at each age (nx).</source>
        <translation>La simulation part des effectifs vivants à chaque âge (nx).</translation>
    </message>
    <message>
        <source>Exponential model</source>
        <translation>Modèle exponentiel</translation>
    </message>
    <message>
        <source>Rate of increase</source>
        <translation>Taux d’accroissement</translation>
    </message>
    <message>
        <source>Births and deaths</source>
        <translation>Naissances et décès</translation>
    </message>
    <message>
        <source>Births per head</source>
        <translation>Naissances par individu</translation>
    </message>
    <message>
        <source>Share that die</source>
        <translation>Proportion qui meurt</translation>
    </message>
    <message>
        <source>Birth rate</source>
        <translation>Taux de natalité</translation>
    </message>
    <message>
        <source>Death rate</source>
        <translation>Taux de mortalité</translation>
    </message>
    <message>
        <source>The times are too close together, or too far apart, to work with. Use another unit.</source>
        <translation>Les dates sont trop proches, ou trop éloignées, pour le calcul. Choisissez une autre unité.</translation>
    </message>
    <message>
        <source>The counts show growth.</source>
        <translation>Les comptages montrent une croissance.</translation>
    </message>
    <message>
        <source>The counts show decline.</source>
        <translation>Les comptages montrent un déclin.</translation>
    </message>
    <message>
        <source>The counts cannot tell growth from decline.</source>
        <translation>Les comptages ne distinguent pas croissance et déclin.</translation>
    </message>
    <message>
        <source>One law fits exactly: {0}.</source>
        <translation>Une loi s’ajuste exactement&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>The counts cannot tell whether crowding acts: that takes at least 5 single steps, and there are {0}.</source>
        <translation>Les comptages ne disent pas si la densité agit&#xa0;: il faut au moins 5 pas simples, et il y en a {0}.</translation>
    </message>
    <message>
        <source>The counts support growth without crowding: no law with crowding earns its extra parameters.</source>
        <translation>Les comptages appuient une croissance sans effet de la densité&#xa0;: aucune autre loi ne justifie ses paramètres en plus.</translation>
    </message>
    <message>
        <source>The counts cannot tell whether crowding acts: laws with and without it fit about as well.</source>
        <translation>Les comptages ne disent pas si la densité agit&#xa0;: avec ou sans elle, les lois s’ajustent à peu près aussi bien.</translation>
    </message>
    <message>
        <source>The counts support crowding, as {0} has it.</source>
        <translation>Les comptages appuient un effet de la densité, selon la loi {0}.</translation>
    </message>
    <message>
        <source>The counts support crowding. {0} fits best, but they cannot tell it from {1}.</source>
        <translation>Les comptages appuient un effet de la densité. {0} s’ajuste le mieux, sans se distinguer de {1}.</translation>
    </message>
    <message>
        <source>Errors of counting mimic crowding: a count that is too high seems to be followed by a fall.</source>
        <translation>Les erreurs de comptage imitent l’effet de la densité&#xa0;: un comptage trop haut semble suivi d’une baisse.</translation>
    </message>
    <message>
        <source>There is more than one count at {0}. Correct the time, use the mean of such counts, or add them up.</source>
        <translation>Il y a plusieurs comptages en {0}. Corrigez la date, prenez la moyenne de ces comptages, ou additionnez-les.</translation>
    </message>
    <message>
        <source>The count at {0} is {1}, and cannot be negative. Correct it, or leave it out.</source>
        <translation>Le comptage en {0} vaut {1}, et ne peut pas être négatif. Corrigez-le, ou écartez-le.</translation>
    </message>
    <message>
        <source>The count at {0} is 0, which has no logarithm. Leave out the zeros, or add 1 to every count, which understates how much small counts vary.</source>
        <translation>Le comptage en {0} vaut 0, qui n’a pas de logarithme. Écartez les zéros, ou ajoutez 1 à chaque comptage, ce qui sous-estime les variations des petits effectifs.</translation>
    </message>
    <message>
        <source>It takes at least 3 counts to tell how growth varies, and the number in use is {0}. Add more, or take in any that are left out.</source>
        <translation>Il faut au moins 3 comptages pour mesurer les variations de la croissance, et le nombre utilisé est {0}. Ajoutez-en, ou reprenez ceux qui sont écartés.</translation>
    </message>
    <message>
        <source>Mean log growth</source>
        <translation>Croissance log moyenne</translation>
    </message>
    <message>
        <source>Shape of crowding</source>
        <translation>Forme de l’effet de densité</translation>
    </message>
    <message>
        <source>There are too few single steps to fit this law.</source>
        <translation>Il y a trop peu de pas simples pour ajuster cette loi.</translation>
    </message>
    <message>
        <source>Spread of good and bad steps</source>
        <translation>Écart type de la croissance</translation>
    </message>
    <message>
        <source>Luck of a step, on average</source>
        <translation>Aléa moyen d’un pas</translation>
    </message>
    <message>
        <source>Growth does not fall as the count rises, so there is no K.</source>
        <translation>La croissance ne baisse pas quand l’effectif monte&#xa0;: il n’y a donc pas de K.</translation>
    </message>
    <message>
        <source>The population declines even when it is rare, so there is no K.</source>
        <translation>La population décline même à faible effectif&#xa0;: il n’y a donc pas de K.</translation>
    </message>
    <message>
        <source>The counts do not settle K.</source>
        <translation>Les comptages ne déterminent pas K.</translation>
    </message>
    <message>
        <source>Judging this law takes at least {0} single steps.</source>
        <translation>Il faut au moins {0} pas simples pour juger cette loi.</translation>
    </message>
    <message>
        <source>It fits exactly.</source>
        <translation>L’ajustement est exact.</translation>
    </message>
    <message>
        <source>No crowding</source>
        <translation>Exponentielle</translation>
    </message>
    <message>
        <source>Theta-logistic</source>
        <translation>Thêta-logistique</translation>
    </message>
    <message>
        <source>λ has an interval only for the sample&apos;s own matrix: not with seasons, environments that have cells of their own, or rates that use proportions.</source>
        <translation>λ n’a d’intervalle que pour la matrice de l’échantillon&#xa0;: pas avec des saisons, des environnements qui ont leurs propres cases, ou des taux qui dépendent des proportions.</translation>
    </message>
    <message>
        <source>No rate of the matrix comes from the sample any more.</source>
        <translation>Plus aucun taux de la matrice ne vient de l’échantillon.</translation>
    </message>
    <message>
        <source>The whole interval lies above 1, so growth is clear.</source>
        <translation>Tout l’intervalle est au-dessus de 1&#xa0;: la croissance est nette.</translation>
    </message>
    <message>
        <source>The whole interval lies below 1, so decline is clear.</source>
        <translation>Tout l’intervalle est en dessous de 1&#xa0;: le déclin est net.</translation>
    </message>
    <message>
        <source>The sample cannot tell decline from growth.</source>
        <translation>L’échantillon ne distingue pas déclin et croissance.</translation>
    </message>
    <message>
        <source>The model has nothing named {0} to observe.</source>
        <translation>Le modèle n’a rien à observer qui s’appelle {0}.</translation>
    </message>
    <message>
        <source>The rates come from the fates, so {0} cannot be given too. Remove one of the two.</source>
        <translation>Les taux viennent des devenirs&#xa0;: {0} ne peut donc pas être donné aussi. Retirez l’un des deux.</translation>
    </message>
    <message>
        <source>A count of individuals is a whole number from 1 to {0}.</source>
        <translation>Un nombre d’individus est un entier de 1 à {0}.</translation>
    </message>
    <message>
        <source>Give the offspring of each individual, or one number for them all, from 0 up.</source>
        <translation>Donnez les descendants de chaque individu, ou un seul nombre pour tous, à partir de 0.</translation>
    </message>
    <message>
        <source>The start is held, and that matters: with it free, the fit is closer and {0} is {1}, not {2}.</source>
        <translation>L’état initial est fixé, et cela compte&#xa0;: s’il est libre, l’ajustement est meilleur et {0} vaut {1}, et non {2}.</translation>
    </message>
    <message>
        <source>Free other parameters or the starting values, or change the model.</source>
        <translation>Libérez d’autres paramètres ou les valeurs initiales, ou changez le modèle.</translation>
    </message>
    <message>
        <source>Where {0} is not known, the mean of that stage was used. Individuals: {1}.</source>
        <translation>Là où {0} est inconnu, la moyenne du stade a été utilisée. Individus&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>No column of numbers is headed {0}.</source>
        <translation>Aucune colonne de nombres ne s’intitule {0}.</translation>
    </message>
    <message>
        <source>No column was taken to tell of offspring.</source>
        <translation>Aucune colonne n’a été retenue pour les descendants.</translation>
    </message>
    <message>
        <source>Offspring were worked out from {0}.</source>
        <translation>Les descendants ont été calculés à partir de {0}.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>In {0} nobody has any {1}, so the {2} recruits that followed have no parents, and were left out.</source>
        <translation>En {0}, aucun individu n’a de {1}&#xa0;: les {2} recrues qui ont suivi n’ont pas de parents, et ont été écartées.</translation>
    </message>
    <message>
        <source>{0} recruits were shared among the parents by {1}.</source>
        <translation>{0} recrues ont été réparties entre les parents selon {1}.</translation>
    </message>
    <message>
        <source>The table does not say how many recruits there were. They were taken to be {0}, as many as it has in {1}, and shared among the parents by {2}.</source>
        <translation>Le tableau ne donne pas le nombre de recrues. Il a été fixé à {0}, soit l’effectif de {1}, et réparti entre les parents selon {2}.</translation>
    </message>
    <message>
        <source>The {0} who are new in {1} were taken as the recruits, and shared among the parents of the step before by {2}.</source>
        <translation>Les {0} nouveaux individus de {1} ont été pris pour les recrues, et répartis entre les parents du pas précédent selon {2}.</translation>
    </message>
    <message>
        <source>A year whose recruits are not known gets the mean yield of the others.</source>
        <translation>Une année dont les recrues sont inconnues reçoit le rendement moyen des autres.</translation>
    </message>
    <message>
        <source>Individuals who are first seen in a later stage were not counted as offspring: {0}.</source>
        <translation>Les individus vus pour la première fois à un stade plus avancé n’ont pas été comptés comme descendants&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>No column of this table can share out recruits.</source>
        <translation>Aucune colonne de ce tableau ne permet de répartir des recrues.</translation>
    </message>
    <message>
        <source>These are counts of individuals and their fates, with no offspring, so λ is that of survival alone. Add a row or column headed offspring, or type the fecundities into the matrix.</source>
        <translation>Ce sont des nombres d’individus et leurs devenirs, sans descendants&#xa0;: λ ne reflète donc que la survie. Ajoutez une ligne ou une colonne descendants, ou saisissez les fécondités dans la matrice.</translation>
    </message>
    <message>
        <source>{0} was taken to show each parent&apos;s share of the offspring.</source>
        <translation>{0} a été interprété comme la part de chaque parent dans les descendants.</translation>
    </message>
    <message>
        <source>{0} was taken to count offspring that are alive at the next census.</source>
        <translation>{0} a été interprété comme le nombre de descendants en vie au recensement suivant.</translation>
    </message>
    <message>
        <source>It counts offspring</source>
        <translation>Elle compte les descendants</translation>
    </message>
    <message>
        <source>It shares out a total</source>
        <translation>Elle répartit un total</translation>
    </message>
    <message>
        <source>Offspring were taken to begin in {0}.</source>
        <translation>Les descendants sont supposés naître dans {0}.</translation>
    </message>
    <message>
        <source>Environments need the fates of at least two years, and the table has one.</source>
        <translation>Des environnements demandent les devenirs d’au moins deux années, et le tableau n’en a qu’une.</translation>
    </message>
    <message>
        <source>Each of the {0} years is an equally likely environment. A stage that a year lacks has the pooled rates.</source>
        <translation>Chacune des {0} années est un environnement, tous aussi probables. Un stade absent d’une année garde les taux de l’ensemble.</translation>
    </message>
    <message>
        <source>The fates of {0} years were pooled.</source>
        <translation>Les devenirs de {0} années ont été regroupés.</translation>
    </message>
    <message>
        <source>Only the fates from {0} were used.</source>
        <translation>Seuls les devenirs de {0} ont été utilisés.</translation>
    </message>
    <message>
        <source>Pool the years</source>
        <translation>Regrouper les années</translation>
    </message>
    <message>
        <source>Each year is an environment</source>
        <translation>Chaque année est un environnement</translation>
    </message>
    <message>
        <source>Only {0}</source>
        <translation>Seulement {0}</translation>
    </message>
    <message>
        <source>Individuals with no known fate were taken to have died: {0}.</source>
        <translation>Les individus au devenir inconnu ont été comptés comme morts&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>Individuals with no known fate were left out: {0}.</source>
        <translation>Les individus au devenir inconnu ont été écartés&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>They died</source>
        <translation>Ils sont morts</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Les écarter</translation>
    </message>
    <message>
        <source>Nobody in the sample dies. If a fate stands for death, write it as dead.</source>
        <translation>Aucun individu de l’échantillon ne meurt. Si un devenir désigne la mort, écrivez mort.</translation>
    </message>
    <message>
        <source>Individuals who were missed at one census and found later were left out for those steps: {0}. If they lay dormant, record that as a stage.</source>
        <translation>Les individus manqués à un recensement puis retrouvés ont été écartés pour ces pas&#xa0;: {0}. S’ils étaient dormants, faites-en un stade.</translation>
    </message>
    <message>
        <source>No individual has a known fate.</source>
        <translation>Aucun individu n’a de devenir connu.</translation>
    </message>
    <message>
        <source>The limit is {0} individuals in a sample.</source>
        <translation>La limite est de {0} individus par échantillon.</translation>
    </message>
    <message>
        <source>Offspring are known only by stage, so the interval of λ leaves out how they vary among parents.</source>
        <translation>Les descendants ne sont connus que par stade&#xa0;: l’intervalle de λ ignore donc leur variation entre parents.</translation>
    </message>
    <message>
        <source>This looks like a table of fates, but no individual is followed from one census to the next.</source>
        <translation>Ce tableau semble donner des devenirs, mais aucun individu n’est suivi d’un recensement au suivant.</translation>
    </message>
    <message>
        <source>Line {0} is not like the other rows, and was left out.</source>
        <translation>La ligne {0} ne ressemble pas aux autres, et a été écartée.</translation>
    </message>
    <message>
        <source>It has {0} cells, but there are {1} headings.</source>
        <translation>Elle a {0} cases, mais il y a {1} en-têtes.</translation>
    </message>
    <message>
        <source>The limit is {0} stages in a table of fates, and {1} has more. If it holds sizes, sort them into classes first.</source>
        <translation>La limite est de {0} stades dans un tableau de devenirs, et {1} en a plus. S’il s’agit de tailles, rangez-les d’abord en classes.</translation>
    </message>
    <message>
        <source>The limit is {0} years in a table of fates.</source>
        <translation>La limite est de {0} années dans un tableau de devenirs.</translation>
    </message>
    <message>
        <source>{0} must hold whole numbers of individuals, and this is {1}.</source>
        <translation>{0} doit contenir des nombres entiers d’individus, et on y trouve {1}.</translation>
    </message>
    <message>
        <source>Its year is missing.</source>
        <translation>Il lui manque son année.</translation>
    </message>
    <message>
        <source>Each row needs its individual, and its year as a number.</source>
        <translation>Chaque ligne doit donner son individu, et son année sous forme de nombre.</translation>
    </message>
    <message>
        <source>From {0} to {1} is more than one step, so those fates were left out.</source>
        <translation>De {0} à {1}, il y a plus d’un pas&#xa0;: ces devenirs ont été écartés.</translation>
    </message>
    <message>
        <source>This individual is alive here, but dead in line {0}.</source>
        <translation>Cet individu est vivant ici, mais mort à la ligne {0}.</translation>
    </message>
    <message>
        <source>With its deaths this looks like counts of individuals, but from {0} to {1} it has {2}. Give whole numbers, or give rates and no deaths.</source>
        <translation>Avec ses décès, ce tableau semble compter des individus, mais de {0} à {1} il a {2}. Donnez des nombres entiers, ou des taux sans les décès.</translation>
    </message>
    <message>
        <source>A table of counts of individuals needs from 1 to {0} stages with someone in them.</source>
        <translation>Un tableau de nombres d’individus doit avoir de 1 à {0} stades occupés.</translation>
    </message>
    <message>
        <source>The first column is headed {0}, so this looks like observations and not a matrix. For the counts of one population, use instar counts. If it is a life table, head its columns age, lx (or nx for counts of survivors) and mx (or total offspring).</source>
        <translation>La première colonne s’intitule {0}&#xa0;: il semble s’agir d’observations, et non d’une matrice. Pour les comptages d’une population, utilisez instar counts. Si c’est une table de vie, intitulez ses colonnes âge, lx (ou nx pour les effectifs de survivants) et mx (ou total des descendants).</translation>
    </message>
    <message>
        <source>This is not a table of fates, so the options for fates do not apply.</source>
        <translation>Ce n’est pas un tableau de devenirs&#xa0;: les options des devenirs ne s’appliquent pas.</translation>
    </message>
    <message>
        <source>sheet {0}</source>
        <translation>feuille {0}</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Nothing in the model is named {0}, so those rows were left out.</source>
        <translation>Rien dans le modèle ne s’appelle {0}&#xa0;: ces lignes ont été écartées.</translation>
    </message>
    <message>
        <source>Observations need a row of headings: time, and the names of what was observed.</source>
        <translation>Les observations demandent une ligne d’en-têtes&#xa0;: le temps, et les noms de ce qui a été observé.</translation>
    </message>
    <message>
        <source>No heading with values under it names one thing in the model.</source>
        <translation>Aucun en-tête suivi de valeurs ne désigne un seul élément du modèle.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing in the model was matched to {1}, so they were left out.</source>
        <extracomment>For one: Nothing in the model was matched to {1}, so it was left out.</extracomment>
        <translation>
            <numerusform>Rien dans le modèle ne correspond à {1}, qui a été écartée.</numerusform>
            <numerusform>Rien dans le modèle ne correspond à {1}, qui ont été écartées.</numerusform>
        </translation>
    </message>
    <message>
        <source>The table has several columns that could be the counts.</source>
        <translation>Plusieurs colonnes du tableau pourraient être les comptages.</translation>
    </message>
    <message>
        <source>The limit is {1} million cells in a table, and {0} stages in a matrix. This table is larger.</source>
        <translation>La limite, en millions de cases par tableau, est de {1}, et celle d’une matrice de {0} stades. Ce tableau est plus grand.</translation>
    </message>
    <message>
        <source>The number of recruits cannot be negative.</source>
        <translation>Le nombre de recrues ne peut pas être négatif.</translation>
    </message>
    <message>
        <source>--recruits gives another number.</source>
        <translation>--recruits donne un autre nombre.</translation>
    </message>
    <message>
        <source>That entry is 0, so no scale makes it 1.</source>
        <translation>Cette composante vaut 0&#xa0;: aucune échelle ne la rend égale à 1.</translation>
    </message>
    <message>
        <source>No individuals were followed from {0}. Its rates are unknown, and stand at 0 until you type them.</source>
        <translation>Aucun individu n’a été suivi à partir de {0}. Ses taux sont inconnus, et restent à 0 tant que vous ne les saisissez pas.</translation>
    </message>
    <message>
        <source>The sample has a stage that the model lacks, or too many offspring to add up.</source>
        <translation>L’échantillon a un stade que le modèle n’a pas, ou trop de descendants pour les additionner.</translation>
    </message>
    <message>
        <source>The observations of {0} match nothing in the model.</source>
        <translation>Les observations de {0} ne correspondent à rien dans le modèle.</translation>
    </message>
    <message>
        <source>{0} to {1} (95%).</source>
        <translation>{0} à {1} (95&#xa0;%).</translation>
    </message>
    <message>
        <source>r = {0}</source>
        <translation>r = {0}</translation>
    </message>
    <message>
        <source>K = {0}</source>
        <translation>K = {0}</translation>
    </message>
    <message>
        <source>θ = {0}</source>
        <translation>θ = {0}</translation>
    </message>
    <message>
        <source>AICc = {0}, weight {1}</source>
        <translation>AICc = {0}, poids {1}</translation>
    </message>
    <message>
        <source>{0}: {1}.</source>
        <translation>{0}&#xa0;: {1}.</translation>
    </message>
    <message>
        <source>{0}: The counts do not settle its parameters, which are at the edge of their range.</source>
        <translation>{0}&#xa0;: les comptages ne déterminent pas ses paramètres, qui sont au bord de leur domaine.</translation>
    </message>
    <message>
        <source>{0} is the chance of falling from {1} to {2} within {3}, by the diffusion formula (95%: {4} to {5}).</source>
        <translation>{0} est la probabilité de passer de {1} à {2} en {3}, selon la formule de diffusion (95&#xa0;%&#xa0;: {4} à {5}).</translation>
    </message>
    <message>
        <source>The laws are fitted to single steps only. Steps of other lengths, of which there are {0}, count towards μ and σ² alone.</source>
        <translation>Les lois ne sont ajustées que sur les pas simples. Les pas d’une autre durée, au nombre de {0}, ne comptent que pour μ et σ².</translation>
    </message>
    <message>
        <source>starts held</source>
        <translation>valeurs initiales fixées</translation>
    </message>
    <message>
        <source>lambda interval</source>
        <translation>intervalle de lambda</translation>
    </message>
    <message>
        <source>mu interval</source>
        <translation>intervalle de mu</translation>
    </message>
    <message>
        <source>sigma2 interval</source>
        <translation>intervalle de sigma2</translation>
    </message>
    <message>
        <source>verdict</source>
        <translation>conclusion</translation>
    </message>
    <message>
        <source>fits</source>
        <translation>ajustements</translation>
    </message>
    <message>
        <source>extinction</source>
        <translation>extinction</translation>
    </message>
    <message>
        <source>This is a model, but not one of a single stage with counts.</source>
        <translation>C’est un modèle, mais pas un modèle à un seul stade avec des comptages.</translation>
    </message>
    <message>
        <source>The model has no sample of fates.</source>
        <translation>Le modèle n’a pas d’échantillon de devenirs.</translation>
    </message>
    <message>
        <source>There is no count at {0}.</source>
        <translation>Il n’y a pas de comptage en {0}.</translation>
    </message>
    <message>
        <source>For the counts of one population over time:
  instar counts DATA [--threshold X] [--steps N] [--json]
                                       μ, σ², the risk of extinction, and four laws of growth compared
  --time COLUMN  --column COLUMN       where the times and the counts are
  --leave-out TIME                     a count; may be repeated
  --leave-out-step TIME                the growth from that count to the next
  --zeros leave-out|add-one
  --repeats mean|sum                   for several counts at one time
For a table of fates, which opens wherever a matrix does:
  --years pooled|environments|YEAR
  --missing dead|left-out              individuals with no known fate
  --offspring-column NAME|none
  --offspring per-head|total           that column is each one&apos;s offspring, or shares out a total
  --recruits N                         that total
  --born-as STAGE  --dead CODE|none

</source>
        <translation>Pour les comptages d’une population au fil du temps&#xa0;:
  instar counts DATA [--threshold X] [--steps N] [--json]
                                       μ, σ², le risque d’extinction, et quatre lois de croissance comparées
  --time COLUMN  --column COLUMN       où sont les dates et les comptages
  --leave-out TIME                     un comptage&#xa0;; peut être répété
  --leave-out-step TIME                la croissance de ce comptage au suivant
  --zeros leave-out|add-one
  --repeats mean|sum                   pour plusieurs comptages à une même date
Pour un tableau de devenirs, qui s’ouvre comme une matrice&#xa0;:
  --years pooled|environments|YEAR
  --missing dead|left-out              les individus au devenir inconnu
  --offspring-column NAME|none
  --offspring per-head|total           cette colonne compte les descendants, ou répartit un total
  --recruits N                         ce total
  --born-as STAGE  --dead CODE|none

</translation>
    </message>
    <message>
        <source>Plots of matrices:   overview counts proportions growth life-cycle eigenvalues
                     sensitivity elasticity structure what-if
                     chance runs extinction final-sizes transients cobweb observed sample fit
Plots of equations:  overview time phase equilibria what-if fit

</source>
        <translation>Graphiques des matrices&#xa0;:   overview counts proportions growth life-cycle eigenvalues
                            sensitivity elasticity structure what-if
                            chance runs extinction final-sizes transients cobweb observed sample fit
Graphiques des équations&#xa0;:  overview time phase equilibria what-if fit

</translation>
    </message>
    <message>
        <source>Most of the time lies in one gap, from {0} to {1}, and μ is spread over it. Check that those times are right.</source>
        <translation>L’essentiel du temps tient dans une seule lacune, de {0} à {1}, sur laquelle μ s’étale. Vérifiez ces dates.</translation>
    </message>
    <message>
        <source>Some rates are missing, so λ says little of the real population.</source>
        <translation>Des taux manquent&#xa0;: λ dit donc peu de la population réelle.</translation>
    </message>
    <message>
        <source>{0} hardly occurs, but was taken as a stage.</source>
        <translation>{0} apparaît à peine, mais a été pris pour un stade.</translation>
    </message>
    <message>
        <source>{0} was taken to mean death.</source>
        <translation>{0} a été interprété comme la mort.</translation>
    </message>
    <message>
        <source>No fate was taken to mean death.</source>
        <translation>Aucun devenir n’a été interprété comme la mort.</translation>
    </message>
    <message>
        <source>{0} means death</source>
        <translation>{0} désigne la mort</translation>
    </message>
    <message>
        <source>They are all stages</source>
        <translation>Ce sont tous des stades</translation>
    </message>
    <message>
        <source>Its stage is missing, as in most rows. Write the stage in every row.</source>
        <translation>Il lui manque son stade, comme à la plupart des lignes. Écrivez le stade à chaque ligne.</translation>
    </message>
    <message>
        <source>Rows with a fate and no stage were taken as newcomers: {0}.</source>
        <translation>Les lignes avec un devenir mais sans stade ont été prises pour de nouveaux individus&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>{0} does not say which stage an individual reached. Give that stage as its fate.</source>
        <translation>{0} ne dit pas quel stade l’individu a atteint. Donnez ce stade comme devenir.</translation>
    </message>
    <message>
        <source>{0} was already recorded at {1}, in line {2}. Keep one row for each census. If these are two individuals, give them different names, or add a column headed plot.</source>
        <translation>{0} a déjà été noté en {1}, à la ligne {2}. Gardez une ligne par recensement. S’il s’agit de deux individus, donnez-leur des noms différents, ou ajoutez une colonne parcelle.</translation>
    </message>
    <message>
        <source>{0} was taken to be for one individual of each stage.</source>
        <translation>{0} a été interprété comme valant pour un individu de chaque stade.</translation>
    </message>
    <message>
        <source>{0} was taken to be for all the individuals of each stage. If it is for one, head it fecundity.</source>
        <translation>{0} a été interprété comme valant pour tous les individus de chaque stade. S’il vaut pour un seul, intitulez-le fécondité.</translation>
    </message>
    <message>
        <source>Numbers such as {0} were read as {1}.</source>
        <translation>Les nombres tels que {0} ont été lus comme {1}.</translation>
    </message>
    <message>
        <source>{0} holds logarithms. Give the counts themselves.</source>
        <translation>{0} contient des logarithmes. Donnez les comptages eux-mêmes.</translation>
    </message>
    <message>
        <source>A variable has &quot;next&quot; if the time has discrete = true, and otherwise &quot;rate&quot;.</source>
        <translation>Une variable a « next » si le temps a discrete = true, et sinon « rate ».</translation>
    </message>
    <message>
        <source>Here {0} gives {1}, so it cannot have another left side.</source>
        <translation>Ici, {0} donne {1}&#xa0;: il ne peut pas avoir un autre membre de gauche.</translation>
    </message>
    <message>
        <source>{0} is a lag, which cannot be fitted. Try each of its whole values in turn.</source>
        <translation>{0} est un retard, qui ne peut pas être ajusté. Essayez ses valeurs entières une à une.</translation>
    </message>
    <message>
        <source>{0} is not known yet when a step is worked out. Write its formula in its place.</source>
        <translation>{0} n’est pas encore connu quand un pas est calculé. Écrivez sa formule à la place.</translation>
    </message>
    <message>
        <source>The formulas are kept. Their new sliders start at {0}: set them to your own values.</source>
        <translation>Les formules sont conservées. Leurs nouveaux curseurs partent de {0}&#xa0;: donnez-leur vos propres valeurs.</translation>
    </message>
    <message>
        <source>{0} (own λ {1})</source>
        <translation>{0} (λ propre {1})</translation>
    </message>
    <message numerus="yes">
        <source>Sources: {1}.</source>
        <extracomment>For one: Source: {1}.</extracomment>
        <translation>
            <numerusform>Source&#xa0;: {1}.</numerusform>
            <numerusform>Sources&#xa0;: {1}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sinks: {1}.</source>
        <extracomment>For one: Sink: {1}.</extracomment>
        <translation>
            <numerusform>Puits&#xa0;: {1}.</numerusform>
            <numerusform>Puits&#xa0;: {1}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Neither source nor sink: {0}.</source>
        <translation>Ni source ni puits&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>Discrete time goes in whole steps, so {0} cannot be a time.</source>
        <translation>Le temps discret avance par pas entiers&#xa0;: {0} ne peut pas être un instant.</translation>
    </message>
    <message>
        <source>A pulse cannot use a lag. Make an output of it, and use that.</source>
        <translation>Une impulsion ne peut pas utiliser de retard. Faites-en une sortie, et utilisez celle-ci.</translation>
    </message>
    <message>
        <source>Only a variable can have a lag, and {0} is not one. Add it as a variable first, or to multiply, put * before the bracket.</source>
        <translation>Seule une variable peut avoir un retard, et {0} n’en est pas une. Ajoutez-la d’abord comme variable ou, pour multiplier, mettez * avant la parenthèse.</translation>
    </message>
    <message>
        <source>A lag is one whole number or one slider, as in {0}(t - 2).</source>
        <translation>Un retard est un seul nombre entier ou un seul curseur, comme dans {0}(t - 2).</translation>
    </message>
    <message>
        <source>The limit is {0} variables and steps of lag together, with {1} for a lag that is a slider, and this model has {2}.</source>
        <translation>La limite est de {0} variables et pas de retard en tout, un retard réglé par un curseur comptant pour {1}, et ce modèle en a {2}.</translation>
    </message>
    <message>
        <source>A lag is a whole number of steps from 0 to {0}, so {1} cannot be one.</source>
        <translation>Un retard est un nombre entier de pas, de 0 à {0}&#xa0;: {1} ne convient pas.</translation>
    </message>
    <message>
        <source>{0} needs discrete time.</source>
        <translation>{0} exige un temps discret.</translation>
    </message>
    <message>
        <source>In discrete time {0} cannot be a name, since it reads as a time.</source>
        <translation>En temps discret, {0} ne peut pas être un nom, car il se lit comme un instant.</translation>
    </message>
    <message>
        <source>discrete time</source>
        <translation>temps discret</translation>
    </message>
    <message>
        <source>continuous time</source>
        <translation>temps continu</translation>
    </message>
    <message>
        <source>Patch{0}</source>
        <extracomment>One word, since formulas use it.</extracomment>
        <translation>Site{0}</translation>
    </message>
    <message>
        <source>To add a patch, every stage must be in one patch, and each patch must have as many.</source>
        <translation>Pour ajouter un site, chaque stade doit être dans un seul site, et tous les sites doivent en avoir autant.</translation>
    </message>
    <message>
        <source>The limit is {0} patches.</source>
        <translation>La limite est de {0} sites.</translation>
    </message>
    <message>
        <source>Dispersal</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Births in {0}</source>
        <translation>Naissances dans {0}</translation>
    </message>
    <message>
        <source>With N(t) on the left, each time on the right must be earlier, as N(t - 1) is. Or put N(t+1) on the left.</source>
        <translation>Avec N(t) à gauche, chaque instant à droite doit être antérieur, comme N(t - 1). Sinon, mettez N(t+1) à gauche.</translation>
    </message>
    <message>
        <source>The swings grow wider and wider.</source>
        <translation>Les oscillations s’amplifient sans cesse.</translation>
    </message>
    <message>
        <source>The run never repeats, and nearby runs draw apart: the Lyapunov exponent is {0}.</source>
        <translation>La simulation ne se répète jamais, et des simulations voisines s’écartent&#xa0;: l’exposant de Liapounov vaut {0}.</translation>
    </message>
    <message>
        <source>The run keeps swinging, with peaks about {0} apart, and has not repeated exactly by t = {1}.</source>
        <translation>La simulation oscille toujours, avec environ {0} entre les pics, sans s’être répétée exactement à t = {1}.</translation>
    </message>
    <message>
        <source>Swings grow</source>
        <translation>Oscillations croissantes</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: {1} has no next value. Look for a division by zero, or a root or logarithm of a negative number.</source>
        <translation>La simulation s’arrête à t = {0}&#xa0;: {1} n’a pas de valeur suivante. Cherchez une division par zéro, ou la racine ou le logarithme d’un nombre négatif.</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: {1} becomes too large to compute.</source>
        <translation>La simulation s’arrête à t = {0}&#xa0;: {1} devient trop grand pour être calculé.</translation>
    </message>
    <message>
        <source>At {0} = {1}, a cycle of two steps begins or ends.</source>
        <translation>À {0} = {1}, un cycle de deux pas apparaît ou disparaît.</translation>
    </message>
    <message>
        <source>Eigenvalues are factors for each step: a push fades if every modulus is below 1.</source>
        <translation>Les valeurs propres sont des facteurs par pas&#xa0;: un écart s’amortit si tous les modules sont inférieurs à 1.</translation>
    </message>
    <message>
        <source>patches</source>
        <translation>sites</translation>
    </message>
    <message>
        <source>The swings grow wider and wider, until a number is too small or too large to compute.</source>
        <translation>Les oscillations s’amplifient sans cesse, jusqu’à ce qu’un nombre soit trop petit ou trop grand pour être calculé.</translation>
    </message>
    <message>
        <source>One species</source>
        <translation>Une espèce</translation>
    </message>
    <message>
        <source>Ages and stages</source>
        <translation>Âges et stades</translation>
    </message>
    <message>
        <source>Field data</source>
        <translation>Données de terrain</translation>
    </message>
    <message>
        <source>Chance and extinction</source>
        <translation>Hasard et extinction</translation>
    </message>
    <message>
        <source>Conservation and harvesting</source>
        <translation>Conservation et prélèvement</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>Sites et métapopulations</translation>
    </message>
    <message>
        <source>Enemies and competitors</source>
        <translation>Ennemis et compétiteurs</translation>
    </message>
    <message>
        <source>Disease</source>
        <translation>Maladies</translation>
    </message>
    <message>
        <source>Cells and molecules</source>
        <translation>Cellules et molécules</translation>
    </message>
    <message>
        <source>Worksheets</source>
        <translation>Fiches de travail</translation>
    </message>
    <message>
        <source>{0} environments ({1})</source>
        <translation>{0} environnements ({1})</translation>
    </message>
    <message>
        <source>The code makes no matrix or table.</source>
        <translation>Le code ne construit ni matrice ni tableau.</translation>
    </message>
    <message>
        <source>The counts that the code projects are not known.</source>
        <translation>Les effectifs que le code projette ne sont pas connus.</translation>
    </message>
    <message>
        <source>The starting counts are those that the code projects.</source>
        <translation>Les effectifs de départ sont ceux que le code projette.</translation>
    </message>
    <message>
        <source>cell {0}, line {1}</source>
        <translation>cellule {0}, ligne {1}</translation>
    </message>
    <message>
        <source>Cell {0}, line {1}: {2}</source>
        <translation>Cellule {0}, ligne {1}&#xa0;: {2}</translation>
    </message>
    <message>
        <source>Line {0}: The notebook is damaged or cut short here.</source>
        <translation>Ligne {0}&#xa0;: Le notebook est endommagé ou tronqué à cet endroit.</translation>
    </message>
    <message>
        <source>The notebook has no list of cells. Open it in Jupyter and save it again.</source>
        <translation>Le notebook n’a pas de liste de cellules. Ouvrez-le dans Jupyter et enregistrez-le de nouveau.</translation>
    </message>
    <message>
        <source>Line {0}: The limit is {1} levels of brackets, operators and blocks.</source>
        <translation>Ligne {0}&#xa0;: La limite est de {1} niveaux de parenthèses, d’opérateurs et de blocs.</translation>
    </message>
    <message>
        <source>The limit is {0} numbers in a script, and this one holds more.</source>
        <translation>La limite est de {0} nombres dans un script, et celui-ci en contient davantage.</translation>
    </message>
    <message>
        <source>The script stops here.</source>
        <translation>Le script s’arrête ici.</translation>
    </message>
    <message>
        <source>So the matrix at {0} is not known.</source>
        <translation>La matrice ({0}) n’est donc pas connue.</translation>
    </message>
    <message>
        <source>So the matrix {0} is not known.</source>
        <translation>La matrice {0} n’est donc pas connue.</translation>
    </message>
    <message>
        <source>Print it, and paste what is printed.</source>
        <translation>Affichez-la, puis collez ce qui s’affiche.</translation>
    </message>
    <message>
        <source>This value was taken from what the code printed, to the digits shown there.</source>
        <translation>Cette valeur vient de ce que le code a affiché, avec les seules décimales qui y figurent.</translation>
    </message>
    <message>
        <source>The vectors {0} and {1} do not make a table, since they are not equally long.</source>
        <translation>Les vecteurs {0} et {1} ne forment pas un tableau, car ils n’ont pas la même longueur.</translation>
    </message>
    <message>
        <source>A bracket or a quotation mark is never closed.</source>
        <translation>Une parenthèse, un crochet ou un guillemet n’est jamais refermé.</translation>
    </message>
    <message>
        <source>The limit is {0} names, numbers and signs in a script.</source>
        <translation>La limite est de {0} noms, nombres et signes dans un script.</translation>
    </message>
    <message>
        <source>The limit is {0} steps in a script, and this one takes more.</source>
        <translation>La limite est de {0} opérations dans un script, et celui-ci en demande davantage.</translation>
    </message>
    <message>
        <source>{0} needs another file, and Instar opens none.</source>
        <translation>{0} a besoin d’un autre fichier, et Instar n’en ouvre aucun.</translation>
    </message>
    <message>
        <source>{0} is drawn at random.</source>
        <translation>{0} est tiré au hasard.</translation>
    </message>
    <message>
        <source>No line before gives {0} a value.</source>
        <translation>Aucune ligne précédente ne donne de valeur à {0}.</translation>
    </message>
    <message>
        <source>Instar cannot read {0} as code.</source>
        <translation>Instar ne peut pas lire {0} comme du code.</translation>
    </message>
    <message>
        <source>{0} asks for a part that is not there.</source>
        <translation>{0} demande un élément qui n’existe pas.</translation>
    </message>
    <message>
        <source>The sizes do not fit in {0}.</source>
        <translation>Les dimensions ne concordent pas dans {0}.</translation>
    </message>
    <message>
        <source>{0} divides by 0.</source>
        <translation>{0} divise par 0.</translation>
    </message>
    <message>
        <source>{0} passes the limit of {1} numbers in one value, or {2} in a script.</source>
        <translation>{0} dépasse la limite de {1} nombres dans une valeur, ou de {2} dans un script.</translation>
    </message>
    <message>
        <source>{0} passes the limit of {1} steps in one loop.</source>
        <translation>{0} dépasse la limite de {1} opérations dans une boucle.</translation>
    </message>
    <message>
        <source>Instar does not run code, and cannot follow {0}.</source>
        <translation>Instar n’exécute pas de code, et ne peut pas suivre {0}.</translation>
    </message>
    <message>
        <source>The rows are ages, but this is no matrix. A life table needs a column headed survival, px, lx, nx or qx, and one headed births, fecundity, mx or bx.</source>
        <translation>Les lignes sont des âges, mais ce n’est pas une matrice. Une table de vie a besoin d’une colonne intitulée survie, px, lx, nx ou qx, et d’une autre intitulée naissances, fécondité, mx ou bx.</translation>
    </message>
    <message>
        <source>These matrices come in turn, as seasons: {0}.</source>
        <translation>Ces matrices se succèdent, comme des saisons&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>These matrices were taken as environments, with these chances: {0}.</source>
        <translation>Ces matrices ont été lues comme des environnements, avec ces probabilités&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>The figures here are those of their mean.</source>
        <translation>Les chiffres donnés ici sont ceux de leur moyenne.</translation>
    </message>
    <message>
        <source>--block {0} takes {1} instead.</source>
        <translation>--block {0} prend {1} à la place.</translation>
    </message>
    <message>
        <source>--environments takes them all, as environments.</source>
        <translation>--environments les prend tous, comme environnements.</translation>
    </message>
    <message>
        <source>{0} names a rate in one matrix, and a slider for all rates in another.</source>
        <translation>{0} désigne un taux dans une matrice, et un curseur pour tous les taux dans une autre.</translation>
    </message>
    <message>
        <source>To compare two tables of one file, name both, as in --block 1,2.</source>
        <translation>Pour comparer deux tableaux d’un même fichier, indiquez les deux, comme dans --block 1,2.</translation>
    </message>
    <message>
        <source>{0}, table {1}</source>
        <translation>{0}, tableau {1}</translation>
    </message>
    <message>
        <source>Usage:
  instar [MODEL]                       open the window
  instar --open FILE                   the same, showing any problem with FILE in the window
  instar examples                      list the built-in examples, id first
  instar analyze MODEL [--json]        λ, the stable distribution and more; or the outcome and equilibria
  instar run MODEL [--proportions]     the run, as CSV; with chance, the first run of the seed
  instar simulate MODEL [--json]       many runs: the total&apos;s mean, sd and quantiles, and the risk, as CSV
  instar compare FIRST SECOND [--json] which cells account for the change in λ; --set changes SECOND
  instar compare FILE [--block 1,2]    the same for two matrices of one file
  instar life-table MODEL [--json]     lx, mx and their sums, R0, T and r, as CSV
  instar plot MODEL --plot NAME -o FILE [--log] [--size 1920x1080] [--text-size 18] [--dark]
                                       a picture: .png, .svg or .pdf; --size also takes slide, a4 or letter,
                                       and --text-size is in points
  instar sweep MODEL --vary NAME=FROM:TO:COUNT
                                       λ or the equilibria against a parameter, as CSV
  instar fit MODEL DATA --free NAME,NAME [--json]
                                       fit parameters, or variables&apos; starting values, to observations
  instar convert MODEL -o FILE         write .instar, or the matrix as .csv
  instar answers FILE...               students&apos; answers in returned worksheets, or a folder of them, as CSV
  instar --help | --version

</source>
        <translation>Utilisation&#xa0;:
  instar [MODÈLE]                      ouvre la fenêtre
  instar --open FICHIER                de même, en signalant dans la fenêtre tout problème du FICHIER
  instar examples                      liste les exemples intégrés, identifiant en tête
  instar analyze MODÈLE [--json]       λ, la distribution stable, etc.&#x202f;; ou l’issue et les équilibres
  instar run MODÈLE [--proportions]    la simulation, en CSV&#x202f;; avec du hasard, la première de la graine
  instar simulate MODÈLE [--json]      simulations multiples&#xa0;: moyenne, écart type, quantiles du total et risque, en CSV
  instar compare PREMIER SECOND [--json]
                                       les cases qui expliquent la variation de λ&#x202f;; --set modifie SECOND
  instar compare FICHIER [--block 1,2] de même, pour deux matrices d’un seul fichier
  instar life-table MODÈLE [--json]    lx, mx et leurs sommes, R0, T et r, en CSV
  instar plot MODÈLE --plot NOM -o FICHIER [--log] [--size 1920x1080] [--text-size 18] [--dark]
                                       une image&#xa0;: .png, .svg ou .pdf&#x202f;; --size accepte aussi slide, a4 ou letter,
                                       et --text-size est en points
  instar sweep MODÈLE --vary NOM=DÉBUT:FIN:NOMBRE
                                       λ ou les équilibres en fonction d’un paramètre, en CSV
  instar fit MODÈLE DONNÉES --free NOM,NOM [--json]
                                       ajuste des paramètres, ou des valeurs de départ, à des observations
  instar convert MODÈLE -o FICHIER     écrit un .instar, ou la matrice en .csv
  instar answers FICHIER...            les réponses des fiches rendues, ou d’un dossier de fiches, en CSV
  instar --help | --version

</translation>
    </message>
    <message>
        <source>None of the LaTeX matrices here is a life cycle in numbers.</source>
        <translation>Aucune de ces matrices LaTeX n’est un cycle de vie chiffré.</translation>
    </message>
    <message>
        <source>Of the LaTeX matrices here, only this one is a life cycle in numbers: {0}.</source>
        <translation>Parmi ces matrices LaTeX, seule celle-ci est un cycle de vie chiffré&#xa0;: {0}.</translation>
    </message>
    <message>
        <source>The matrix changes as this loop goes round. This is the one of its first turn.</source>
        <translation>La matrice change à chaque tour de cette boucle. Voici celle du premier tour.</translation>
    </message>
    <message>
        <source>This loop uses another matrix at each turn. This is the one from before it.</source>
        <translation>Cette boucle utilise une autre matrice à chaque tour. Voici celle d’avant la boucle.</translation>
    </message>
    <message>
        <source>At each step the code does more to the counts than multiply them by this matrix. That is not in the model.</source>
        <translation>À chaque pas, le code fait plus que multiplier les effectifs par cette matrice. Cela n’est pas dans le modèle.</translation>
    </message>
    <message>
        <source>{0} goes round too often, and Instar follows only its first turns.</source>
        <translation>{0} fait trop de tours, et Instar ne suit que les premiers.</translation>
    </message>
    <message>
        <source>R vectors can be observations only if the times and the values each have a name and a line, as in time &lt;- c(0, 1, 2) and N &lt;- c(5, 9, 20).</source>
        <translation>Des vecteurs R ne peuvent servir d’observations que si les temps et les valeurs ont chacun un nom et une ligne, comme dans temps &lt;- c(0, 1, 2) et N &lt;- c(5, 9, 20).</translation>
    </message>
</context>
<context>
    <name>DiagramEditor</name>
    <message>
        <source>change %1</source>
        <translation>la modification de %1</translation>
    </message>
    <message>
        <source>change a rate</source>
        <translation>la modification d’un taux</translation>
    </message>
    <message>
        <source>add a stage</source>
        <translation>l’ajout d’un stade</translation>
    </message>
    <message>
        <source>Name of the stage</source>
        <translation>Nom du stade</translation>
    </message>
    <message>
        <source>rename a stage</source>
        <translation>le renommage d’un stade</translation>
    </message>
    <message>
        <source>move a stage</source>
        <translation>le déplacement d’un stade</translation>
    </message>
    <message>
        <source>add an arrow</source>
        <translation>l’ajout d’une flèche</translation>
    </message>
    <message>
        <source>Rate of the arrow</source>
        <translation>Taux de la flèche</translation>
    </message>
    <message>
        <source>Number or formula</source>
        <translation>Nombre ou formule</translation>
    </message>
    <message>
        <source>delete an arrow</source>
        <translation>la suppression d’une flèche</translation>
    </message>
    <message>
        <source>delete a stage</source>
        <translation>la suppression d’un stade</translation>
    </message>
    <message>
        <source>Type its rate</source>
        <translation>Saisir son taux</translation>
    </message>
    <message>
        <source>Make it births</source>
        <translation>En faire des naissances</translation>
    </message>
    <message>
        <source>Make it survival</source>
        <translation>En faire une survie</translation>
    </message>
    <message>
        <source>change the kind of rate</source>
        <translation>le changement de type de taux</translation>
    </message>
    <message>
        <source>Make a slider</source>
        <translation>Créer un curseur</translation>
    </message>
    <message>
        <source>add a slider</source>
        <translation>l’ajout d’un curseur</translation>
    </message>
    <message>
        <source>Delete the arrow</source>
        <translation>Supprimer la flèche</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Draw an arrow to</source>
        <translation>Tracer une flèche vers</translation>
    </message>
    <message>
        <source>Make a group of the selected stages</source>
        <translation>Grouper les stades sélectionnés</translation>
    </message>
    <message>
        <source>add a group</source>
        <translation>l’ajout d’un groupe</translation>
    </message>
    <message>
        <source>Delete the stage</source>
        <translation>Supprimer le stade</translation>
    </message>
    <message>
        <source>Delete the stages</source>
        <translation>Supprimer les stades</translation>
    </message>
    <message>
        <source>Add a stage</source>
        <translation>Ajouter un stade</translation>
    </message>
</context>
<context>
    <name>Example allee</name>
    <message>
        <source>Too few to recover</source>
        <extracomment>title</extracomment>
        <translation>Trop peu pour se rétablir</translation>
    </message>
    <message>
        <source>With an Allee effect, a population below its tipping point dies out. Above the threshold A it grows to its carrying capacity K.</source>
        <extracomment>notes</extracomment>
        <translation>Avec un effet Allee, une population sous son point de bascule s’éteint. Au-dessus du seuil A, elle croît jusqu’à sa capacité de charge K.</translation>
    </message>
    <message>
        <source>A strong Allee effect, as in Courchamp, Clutton-Brock and Grenfell 1999, Trends in Ecology and Evolution 14: 405-410. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Un effet Allee fort, comme dans Courchamp, Clutton-Brock et Grenfell 1999, Trends in Ecology and Evolution 14: 405-410. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Harvest rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de prélèvement</translation>
    </message>
    <message>
        <source>Threshold</source>
        <extracomment>parameters label</extracomment>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Carrying capacity</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacité de charge</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de croissance</translation>
    </message>
    <message>
        <source>Population</source>
        <extracomment>variables label</extracomment>
        <translation>Population</translation>
    </message>
    <message>
        <source>The tipping point</source>
        <extracomment>lesson_title</extracomment>
        <translation>Le point de bascule</translation>
    </message>
    <message>
        <source>When mates are hard to find, a small population shrinks. This one starts just above its tipping point of 20, and grows to 100.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Quand les partenaires sont difficiles à trouver, une petite population décline. Celle-ci part juste au-dessus de son point de bascule de 20, et croît jusqu’à 100.</translation>
    </message>
    <message>
        <source>Start just below it, and the same rates lead to extinction. Drag the start across the tipping point.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Partez juste en dessous&#xa0;: les mêmes taux mènent à l’extinction. Faites glisser le départ de part et d’autre du point de bascule.</translation>
    </message>
    <message>
        <source>A harvest lowers the safe level and raises the tipping point. At a rate of 0.16 they meet, and a population of 60 collapses with no warning.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Un prélèvement abaisse le niveau sûr et relève le point de bascule. Au taux de 0,16, ils se rejoignent, et une population de 60 s’effondre sans prévenir.</translation>
    </message>
</context>
<context>
    <name>Example annual-plant</name>
    <message>
        <source>Annual plant</source>
        <extracomment>title</extracomment>
        <translation>Plante annuelle</translation>
    </message>
    <message>
        <source>Seasons that would each end a population make it grow when they take turns. Seeds sprout in spring or wait in the soil; plants set seed in autumn and die.</source>
        <extracomment>notes</extracomment>
        <translation>Des saisons dont chacune éteindrait une population la font croître quand elles alternent. Les graines germent au printemps ou attendent dans le sol&#x202f;; les plantes grainent en automne et meurent.</translation>
    </message>
    <message>
        <source>A made-up plant with illustrative values</source>
        <extracomment>source</extracomment>
        <translation>Une plante inventée, aux valeurs illustratives</translation>
    </message>
    <message>
        <source>Seeds that sprout</source>
        <extracomment>parameters label</extracomment>
        <translation>Graines qui germent</translation>
    </message>
    <message>
        <source>Seedling survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Survie des plantules</translation>
    </message>
    <message>
        <source>Survival in the soil</source>
        <extracomment>parameters label</extracomment>
        <translation>Survie dans le sol</translation>
    </message>
    <message>
        <source>Seeds per plant</source>
        <extracomment>parameters label</extracomment>
        <translation>Graines par plante</translation>
    </message>
    <message>
        <source>Seeds</source>
        <extracomment>stages name</extracomment>
        <translation>Graines</translation>
    </message>
    <message>
        <source>Plants</source>
        <extracomment>stages name</extracomment>
        <translation>Plantes</translation>
    </message>
    <message>
        <source>A year of two seasons</source>
        <extracomment>lesson_title</extracomment>
        <translation>Une année à deux saisons</translation>
    </message>
    <message>
        <source>Spring</source>
        <extracomment>environments name</extracomment>
        <translation>Printemps</translation>
    </message>
    <message>
        <source>Autumn</source>
        <extracomment>environments name</extracomment>
        <translation>Automne</translation>
    </message>
    <message>
        <source>Each season has its own matrix. In spring, 100 seeds become 15 plants, and 40 seeds that wait in the soil. The rest die.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Chaque saison a sa matrice. Au printemps, 100 graines donnent 15 plantes, et 40 graines qui attendent dans le sol. Les autres meurent.</translation>
    </message>
    <message>
        <source>In autumn each plant leaves 10 seeds and dies. On its own, spring&apos;s matrix has λ = 0.4 and autumn&apos;s has 0.8. What happens when they take turns?</source>
        <extracomment>lesson caption</extracomment>
        <translation>En automne, chaque plante laisse 10 graines et meurt. Seule, la matrice du printemps a λ = 0,4, et celle de l’automne 0,8. Que se passe-t-il quand elles alternent&#x202f;?</translation>
    </message>
    <message>
        <source>Growth: 100 seeds become 182 in a year.</source>
        <extracomment>view answer</extracomment>
        <translation>La population croît&#xa0;: 100 graines en donnent 182 en un an.</translation>
    </message>
    <message>
        <source>The total falls each spring and leaps each autumn. The product of the matrices gives its growth: 1.82 a year, or 1.349 a step. Their mean, with λ = 0.982, would foretell decline.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Le total baisse chaque printemps et bondit chaque automne. Le produit des matrices donne sa croissance&#xa0;: 1,82 par an, soit 1,349 par pas. Leur moyenne, avec λ = 0,982, annoncerait un déclin.</translation>
    </message>
    <message>
        <source>Now no plant sets seed. The soil still carries 32% of the seeds from each year to the next. Drag g to 1, so that all sprout, and a single failed year is the end.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Plus aucune plante ne graine. Le sol garde pourtant 32&#x202f;% des graines d’une année à l’autre. Faites glisser g à 1, pour que toutes germent&#xa0;: une seule année manquée, et c’est la fin.</translation>
    </message>
    <message>
        <source>The seeds are back, but crowding cuts their number: a = 0.01. The total settles on a yearly cycle, with 219 before each spring and 121 before each autumn.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les graines reviennent, mais la densité réduit leur nombre&#xa0;: a = 0,01. Le total se fixe sur un cycle annuel, avec 219 avant chaque printemps et 121 avant chaque automne.</translation>
    </message>
</context>
<context>
    <name>Example antibodies</name>
    <message>
        <source>Antibodies after a vaccine</source>
        <extracomment>title</extracomment>
        <translation>Anticorps après un vaccin</translation>
    </message>
    <message>
        <source>Antibodies fall quickly for a year or so, then slowly for decades. Three time scales lie behind the semi-log plot: weeks for the antibody itself, months for the short-lived plasma cells and decades for the long-lived ones. Only mu_L sets the final slope.</source>
        <extracomment>notes</extracomment>
        <translation>Les anticorps chutent vite pendant un an environ, puis lentement pendant des décennies. Le graphique semi-log recouvre trois échelles de temps&#xa0;: des semaines pour l’anticorps lui-même, des mois pour les plasmocytes à vie courte et des décennies pour ceux à vie longue. Seul mu_L fixe la pente finale.</translation>
    </message>
    <message>
        <source>After Andraud et al. 2012, on hepatitis A. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>D’après Andraud et al. 2012, sur l’hépatite A. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Short-lived cell deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité (vie courte)</translation>
    </message>
    <message>
        <source>Long-lived cell deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité (vie longue)</translation>
    </message>
    <message>
        <source>Antibody decay</source>
        <extracomment>parameters label</extracomment>
        <translation>Dégradation des anticorps</translation>
    </message>
    <message>
        <source>Antibody per short-lived</source>
        <extracomment>parameters label</extracomment>
        <translation>Sécrétion (vie courte)</translation>
    </message>
    <message>
        <source>Antibody per long-lived</source>
        <extracomment>parameters label</extracomment>
        <translation>Sécrétion (vie longue)</translation>
    </message>
    <message>
        <source>Short-lived cells</source>
        <extracomment>variables label</extracomment>
        <translation>Cellules à vie courte</translation>
    </message>
    <message>
        <source>Long-lived cells</source>
        <extracomment>variables label</extracomment>
        <translation>Cellules à vie longue</translation>
    </message>
    <message>
        <source>Antibody</source>
        <extracomment>variables label</extracomment>
        <translation>Anticorps</translation>
    </message>
</context>
<context>
    <name>Example blue-whale</name>
    <message>
        <source>Blue whale</source>
        <extracomment>title</extracomment>
        <translation>Baleine bleue</translation>
    </message>
    <message>
        <source>Growth is under 1% in two years. A small cut in survival is enough to turn it into decline.</source>
        <extracomment>notes</extracomment>
        <translation>La croissance est inférieure à 1&#x202f;% en deux ans. Une petite baisse de la survie suffit à la changer en déclin.</translation>
    </message>
    <message>
        <source>Classroom rates, said to be those of the 1930s. We do not know who estimated them, or from what data.</source>
        <extracomment>source</extracomment>
        <translation>Des taux tirés d’un exercice, censés être ceux des années 1930. Nous ignorons qui les a estimés, et sur quelles données.</translation>
    </message>
</context>
<context>
    <name>Example bmal1</name>
    <message>
        <source>A clock gene</source>
        <extracomment>title</extracomment>
        <translation>Un gène de l’horloge</translation>
    </message>
    <message>
        <source>A protein that holds back its own messenger can keep time. At a = 3 the swings of BMAL1 die away. Strengthen the feedback to a = 8 and they go on for ever.</source>
        <extracomment>notes</extracomment>
        <translation>Une protéine qui freine son propre messager peut battre la mesure. À a = 3, les oscillations de BMAL1 s’amortissent. Renforcez la rétroaction à a = 8, et elles durent sans fin.</translation>
    </message>
    <message>
        <source>After Das et al. 2018. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>D’après Das et al. 2018. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>mRNA growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Hausse de l’ARNm</translation>
    </message>
    <message>
        <source>Feedback strength</source>
        <extracomment>parameters label</extracomment>
        <translation>Force de rétroaction</translation>
    </message>
    <message>
        <source>Protein decay</source>
        <extracomment>parameters label</extracomment>
        <translation>Dégradation protéique</translation>
    </message>
    <message>
        <source>mRNA</source>
        <extracomment>variables label</extracomment>
        <translation>ARNm</translation>
    </message>
    <message>
        <source>Protein</source>
        <extracomment>variables label</extracomment>
        <translation>Protéine</translation>
    </message>
</context>
<context>
    <name>Example budworm</name>
    <message>
        <source>Spruce budworm</source>
        <extracomment>title</extracomment>
        <translation>Tordeuse de l’épinette</translation>
    </message>
    <message>
        <source>Birds hold the budworm down until the forest can feed an outbreak. Raise K to 17 and a second stable state appears, far above the first: where the population ends now depends on where it starts. With r = 0.55, raising K past 23.2 sets off an outbreak that lasts until K is back below 13.2. With a = 0 there are no birds, and growth is logistic.</source>
        <extracomment>notes</extracomment>
        <translation>Les oiseaux contiennent la tordeuse jusqu’à ce que la forêt puisse nourrir une pullulation. Montez K à 17&#xa0;: un second état stable apparaît, bien au-dessus du premier, et le sort de la population dépend alors de son état initial. Avec r = 0,55, porter K au-delà de 23,2 déclenche une pullulation qui dure jusqu’à ce que K repasse sous 13,2. Avec a = 0, il n’y a pas d’oiseaux, et la croissance est logistique.</translation>
    </message>
    <message>
        <source>A classroom model: logistic growth, with predation that levels off. The values are not fitted to field data.</source>
        <extracomment>source</extracomment>
        <translation>Un modèle pédagogique&#xa0;: croissance logistique, avec une prédation qui sature. Les valeurs ne sont pas ajustées à des données de terrain.</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de croissance</translation>
    </message>
    <message>
        <source>Carrying capacity</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacité de charge</translation>
    </message>
    <message>
        <source>Greatest predation</source>
        <extracomment>parameters label</extracomment>
        <translation>Prédation maximale</translation>
    </message>
    <message>
        <source>Density at half predation</source>
        <extracomment>parameters label</extracomment>
        <translation>Densité à mi-prédation</translation>
    </message>
    <message>
        <source>Budworms</source>
        <extracomment>variables label</extracomment>
        <translation>Tordeuses</translation>
    </message>
    <message>
        <source>Predation</source>
        <extracomment>outputs label</extracomment>
        <translation>Prédation</translation>
    </message>
    <message>
        <source>The budworm outbreak</source>
        <extracomment>lesson_title</extracomment>
        <translation>La pullulation de la tordeuse</translation>
    </message>
    <message>
        <source>With no birds, budworms grow logistically to what the forest can feed, K = 15.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Sans oiseaux, les tordeuses croissent de façon logistique jusqu’à l’effectif que la forêt peut nourrir, K = 15.</translation>
    </message>
    <message>
        <source>Birds eat more as budworms become common, but only up to a limit. Here that holds them at a low level: the one place where the rate falls through zero.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les oiseaux mangent davantage quand les tordeuses abondent, mais seulement jusqu’à une limite. Ici, cela les maintient à un niveau bas&#xa0;: le seul point où la dérivée passe par zéro en décroissant.</translation>
    </message>
    <message>
        <source>The forest grows, and K passes 15.6. Two more equilibria appear. A start above the middle one now ends in an outbreak, and a start below it does not.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La forêt pousse, et K dépasse 15,6. Deux autres équilibres apparaissent. Un effectif initial au-dessus de celui du milieu finit désormais en pullulation&#x202f;; en dessous, non.</translation>
    </message>
    <message>
        <source>With slightly faster growth, the low state vanishes at K = 23.2, and the outbreak cannot be avoided. To end it, K must fall all the way to 13.2. That lag is hysteresis.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Avec une croissance un peu plus rapide, l’état bas disparaît à K = 23,2, et la pullulation est inévitable. Pour y mettre fin, K doit redescendre jusqu’à 13,2. Ce décalage est l’hystérésis.</translation>
    </message>
</context>
<context>
    <name>Example child-care</name>
    <message>
        <source>Protected young</source>
        <extracomment>title</extracomment>
        <translation>Jeunes protégés</translation>
    </message>
    <message>
        <source>Keeping the young safe from predators calms the cycle. The young die at rate 1/2 and grow up at rate 1/2; only adults are eaten. Raise the birth rate and the adults settle where they did before, with more predators. Below birth = 1, everything dies out.</source>
        <extracomment>notes</extracomment>
        <translation>Mettre les jeunes à l’abri des prédateurs amortit le cycle. Les jeunes meurent au taux 1/2 et deviennent adultes au taux 1/2&#x202f;; seuls les adultes sont mangés. Augmentez la natalité&#xa0;: les adultes se stabilisent au même niveau qu’avant, avec plus de prédateurs. En dessous de birth = 1, tout s’éteint.</translation>
    </message>
    <message>
        <source>A classroom model of prey with two stages, in scaled units.</source>
        <extracomment>source</extracomment>
        <translation>Un modèle pédagogique de proies à deux stades, en unités réduites.</translation>
    </message>
    <message>
        <source>Birth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Natalité</translation>
    </message>
    <message>
        <source>Young</source>
        <extracomment>variables label</extracomment>
        <translation>Jeunes</translation>
    </message>
    <message>
        <source>Adults</source>
        <extracomment>variables label</extracomment>
        <translation>Adultes</translation>
    </message>
    <message>
        <source>Predators</source>
        <extracomment>variables label</extracomment>
        <translation>Prédateurs</translation>
    </message>
</context>
<context>
    <name>Example competition</name>
    <message>
        <source>Two competitors</source>
        <extracomment>title</extracomment>
        <translation>Deux compétiteurs</translation>
    </message>
    <message>
        <source>The Lotka-Volterra competition equations. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Les équations de compétition de Lotka-Volterra. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Growth rate of species 1</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de croissance, espèce 1</translation>
    </message>
    <message>
        <source>Growth rate of species 2</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de croissance, espèce 2</translation>
    </message>
    <message>
        <source>Capacity of species 1</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacité de l’espèce 1</translation>
    </message>
    <message>
        <source>Capacity of species 2</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacité de l’espèce 2</translation>
    </message>
    <message>
        <source>Effect of species 2 on 1</source>
        <extracomment>parameters label</extracomment>
        <translation>Effet de l’espèce 2 sur 1</translation>
    </message>
    <message>
        <source>Effect of species 1 on 2</source>
        <extracomment>parameters label</extracomment>
        <translation>Effet de l’espèce 1 sur 2</translation>
    </message>
    <message>
        <source>Species 1</source>
        <extracomment>variables label</extracomment>
        <translation>Espèce 1</translation>
    </message>
    <message>
        <source>Species 2</source>
        <extracomment>variables label</extracomment>
        <translation>Espèce 2</translation>
    </message>
    <message>
        <source>The outcomes of competition</source>
        <extracomment>lesson_title</extracomment>
        <translation>Les issues de la compétition</translation>
    </message>
    <message>
        <source>Each species crowds itself more than it crowds the other. The nullclines cross at a stable point, and the two coexist.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La compétition intraspécifique est plus forte que la compétition interspécifique. Les isoclines se coupent en un point stable, et les deux coexistent.</translation>
    </message>
    <message>
        <source>Let species 1 press harder on species 2. The nullclines no longer cross, and species 1 wins from any start.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Renforcez l’effet de l’espèce 1 sur l’espèce 2&#xa0;: les isoclines ne se coupent plus, et l’espèce 1 l’emporte quel que soit l’état initial.</translation>
    </message>
    <message>
        <source>With both effects negative, each species helps the other. Both end above their own capacities: mutualism.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Quand les deux effets sont négatifs, chaque espèce aide l’autre. Toutes deux finissent au-dessus de leur propre capacité&#xa0;: c’est le mutualisme.</translation>
    </message>
    <message>
        <source>Two species coexist if each crowds itself more than it crowds the other. Set a21 = 1.2 and the first excludes the second; add a12 = 1.6 and the start decides which wins. With both at 0 they are neutral; one at 0 gives amensalism, or commensalism if the other is negative; both negative is mutualism.</source>
        <extracomment>notes</extracomment>
        <translation>Deux espèces coexistent si la compétition intraspécifique l’emporte sur la compétition interspécifique. Avec a21 = 1,2, la première exclut la seconde&#x202f;; ajoutez a12 = 1,6, et l’issue dépend des effectifs initiaux. Si les deux valent 0, c’est le neutralisme&#x202f;; un seul à 0 donne l’amensalisme, ou le commensalisme si l’autre est négatif&#x202f;; les deux négatifs, le mutualisme.</translation>
    </message>
    <message>
        <source>Now each crowds the other more than itself. The crossing is a saddle, and the start decides which wins. Click in the plane to find the dividing line.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La compétition interspécifique est maintenant la plus forte. L’intersection est un point selle, et l’issue dépend des effectifs initiaux. Cliquez dans le plan pour trouver la séparatrice.</translation>
    </message>
</context>
<context>
    <name>Example delayed-breeding</name>
    <message>
        <source>Delayed breeding</source>
        <extracomment>title</extracomment>
        <translation>Reproduction retardée</translation>
    </message>
    <message>
        <source>The same offspring as in Two ages, born a year later. R0 is unchanged, yet growth is slower.</source>
        <extracomment>notes</extracomment>
        <translation>Les mêmes descendants que dans Deux âges, nés un an plus tard. R0 ne change pas, et pourtant la croissance est plus lente.</translation>
    </message>
    <message>
        <source>A classroom example with illustrative values</source>
        <extracomment>source</extracomment>
        <translation>Un exemple pédagogique, aux valeurs illustratives</translation>
    </message>
</context>
<context>
    <name>Example desert-tortoise</name>
    <message>
        <source>Desert tortoise</source>
        <extracomment>title</extracomment>
        <translation>Tortue du désert</translation>
    </message>
    <message>
        <source>A start with many adults booms for some years, although λ is below 1. The fertilities are the medium-high ones of four published estimates.</source>
        <extracomment>notes</extracomment>
        <translation>Une population initiale riche en adultes croît fortement pendant quelques années, bien que λ soit inférieur à 1. Les fécondités sont l’estimation moyenne-haute parmi quatre estimations publiées.</translation>
    </message>
    <message>
        <source>Doak, Kareiva &amp; Klepetka 1994, Table 5, as distributed with the R package popbio</source>
        <extracomment>source</extracomment>
        <translation>Doak, Kareiva &amp; Klepetka 1994, tableau 5, tel que distribué avec le package R popbio</translation>
    </message>
    <message>
        <source>Fecundity of subadults</source>
        <extracomment>parameters label</extracomment>
        <translation>Fécondité des subadultes</translation>
    </message>
    <message>
        <source>Fecundity of adults 1</source>
        <extracomment>parameters label</extracomment>
        <translation>Fécondité des adultes 1</translation>
    </message>
    <message>
        <source>Fecundity of adults 2</source>
        <extracomment>parameters label</extracomment>
        <translation>Fécondité des adultes 2</translation>
    </message>
    <message>
        <source>Yearlings</source>
        <extracomment>stages name</extracomment>
        <translation>Jeunes d’un an</translation>
    </message>
    <message>
        <source>Juveniles 1</source>
        <extracomment>stages name</extracomment>
        <translation>Juvéniles 1</translation>
    </message>
    <message>
        <source>Juveniles 2</source>
        <extracomment>stages name</extracomment>
        <translation>Juvéniles 2</translation>
    </message>
    <message>
        <source>Immatures 1</source>
        <extracomment>stages name</extracomment>
        <translation>Immatures 1</translation>
    </message>
    <message>
        <source>Immatures 2</source>
        <extracomment>stages name</extracomment>
        <translation>Immatures 2</translation>
    </message>
    <message>
        <source>Subadults</source>
        <extracomment>stages name</extracomment>
        <translation>Subadultes</translation>
    </message>
    <message>
        <source>Adults 1</source>
        <extracomment>stages name</extracomment>
        <translation>Adultes 1</translation>
    </message>
    <message>
        <source>Adults 2</source>
        <extracomment>stages name</extracomment>
        <translation>Adultes 2</translation>
    </message>
    <message>
        <source>What happens first, and what made the difference</source>
        <extracomment>lesson_title</extracomment>
        <translation>Le court terme, et d’où vient l’écart</translation>
    </message>
    <message>
        <source>λ is 0.958, a loss of 4% a year. We start with 54 tortoises, most of them adults. How many will there be in five years?</source>
        <extracomment>lesson caption</extracomment>
        <translation>λ vaut 0,958, soit une perte de 4&#x202f;% par an. Nous partons de 54 tortues, pour la plupart adultes. Combien seront-elles dans cinq ans&#x202f;?</translation>
    </message>
    <message>
        <source>221: four times as many. So many adults have far more young than a stable population would, and the decline shows only afterwards.</source>
        <extracomment>view answer</extracomment>
        <translation>221&#xa0;: quatre fois plus. Tant d’adultes ont bien plus de jeunes que n’en aurait une population stable, et le déclin n’apparaît qu’ensuite.</translation>
    </message>
    <message>
        <source>Divide out the decline, and the boom is left: 2.6 times a stable start after one year, 5.1 times at the peak, and 4.1 times for ever. Other starts lie anywhere in the band.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Une fois le déclin retiré, il reste l’essor&#xa0;: 2,6 fois l’effectif d’une population stable après un an, 5,1 fois au pic, et 4,1 fois pour toujours. Les autres états initiaux se situent n’importe où dans la bande.</translation>
    </message>
    <message>
        <source>The same 54, but all yearlings. Few live to breed, so this population stays far smaller than a stable one.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Toujours 54, mais toutes âgées d’un an. Peu vivent assez pour se reproduire&#xa0;: cette population reste donc bien plus petite qu’une population stable.</translation>
    </message>
    <message>
        <source>Fertility is poorly known. From the low estimate to the high, λ rises from 0.874 to 0.982. The oldest adults change most, yet the younger adults account for most of the rise.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La fécondité est mal connue. De l’estimation basse à la haute, λ passe de 0,874 à 0,982. C’est chez les adultes les plus âgés qu’elle change le plus, mais les plus jeunes adultes expliquent l’essentiel de la hausse.</translation>
    </message>
    <message>
        <source>The textbook method takes the sensitivities halfway between the two. For so large a change, it explains only 0.077 of the 0.108.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La méthode des manuels prend les sensibilités à mi-chemin entre les deux. Pour un si grand écart, elle n’explique que 0,077 sur 0,108.</translation>
    </message>
</context>
<context>
    <name>Example elephants</name>
    <message>
        <source>Botswana elephants</source>
        <extracomment>title</extracomment>
        <translation>Éléphants du Botswana</translation>
    </message>
    <message>
        <source>Sixty-one ages, and growth that hangs on adult survival. Try 0.8 for adults and 0.7 for the old.</source>
        <extracomment>notes</extracomment>
        <translation>Soixante et un âges, et une croissance qui tient à la survie des adultes. Essayez 0,8 pour les adultes et 0,7 pour les plus vieux.</translation>
    </message>
    <message>
        <source>After Colegrave &amp; Lungu 1992</source>
        <extracomment>source</extracomment>
        <translation>D’après Colegrave &amp; Lungu 1992</translation>
    </message>
    <message>
        <source>Survival, ages 10–50</source>
        <extracomment>parameters label</extracomment>
        <translation>Survie, 10–50 ans</translation>
    </message>
    <message>
        <source>Survival, ages 51+</source>
        <extracomment>parameters label</extracomment>
        <translation>Survie, 51 ans et plus</translation>
    </message>
</context>
<context>
    <name>Example fishery</name>
    <message>
        <source>A fishery</source>
        <extracomment>title</extracomment>
        <translation>Une pêcherie</translation>
    </message>
    <message>
        <source>The most profitable effort is less than the effort that lands the most fish. In the long run the gain peaks at E = 37.5 and the yield at 50. At 75 the gain is zero, and at 100 the stock is lost.</source>
        <extracomment>notes</extracomment>
        <translation>L’effort le plus rentable est inférieur à celui qui débarque le plus de poisson. À long terme, le profit culmine à E = 37,5 et le rendement à 50. À 75, le profit est nul, et à 100 le stock est perdu.</translation>
    </message>
    <message>
        <source>A surplus-production model with prices and costs. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Un modèle global (surplus de production), avec prix et coûts. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de croissance</translation>
    </message>
    <message>
        <source>Carrying capacity</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacité de charge</translation>
    </message>
    <message>
        <source>Catchability</source>
        <extracomment>parameters label</extracomment>
        <translation>Capturabilité</translation>
    </message>
    <message>
        <source>Fishing effort</source>
        <extracomment>parameters label</extracomment>
        <translation>Effort de pêche</translation>
    </message>
    <message>
        <source>Crowding shape</source>
        <extracomment>parameters label</extracomment>
        <translation>Forme du freinage</translation>
    </message>
    <message>
        <source>Price of fish</source>
        <extracomment>parameters label</extracomment>
        <translation>Prix du poisson</translation>
    </message>
    <message>
        <source>Cost of effort</source>
        <extracomment>parameters label</extracomment>
        <translation>Coût de l’effort</translation>
    </message>
    <message>
        <source>Fish</source>
        <extracomment>variables label</extracomment>
        <translation>Poissons</translation>
    </message>
    <message>
        <source>Yield</source>
        <extracomment>outputs label</extracomment>
        <translation>Rendement</translation>
    </message>
    <message>
        <source>Gain</source>
        <extracomment>outputs label</extracomment>
        <translation>Profit</translation>
    </message>
    <message>
        <source>Harvesting: effort, open access and taxes</source>
        <extracomment>lesson_title</extracomment>
        <translation>Exploitation&#xa0;: effort, libre accès et taxes</translation>
    </message>
    <message>
        <source>Fishing at a steady effort lowers the stock to a new level, at which growth just replaces the catch.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Pêcher à effort constant abaisse le stock à un nouveau niveau, où la croissance compense tout juste les captures.</translation>
    </message>
    <message>
        <source>The yield is greatest at an effort of 50. But effort costs money, so the gain is greatest earlier, at 37.5.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Le rendement est maximal pour un effort de 50. Mais l’effort a un coût&#xa0;: le profit est donc maximal plus tôt, à 37,5.</translation>
    </message>
    <message>
        <source>Open the fishery to all, and boats arrive for as long as there is any gain. After a rush they settle at an effort of 75, with a quarter of the stock left and no gain for anyone.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Ouvrez la pêcherie à tous, et les bateaux arrivent tant qu’il reste du profit. Après une ruée, l’effort se stabilise à 75, avec un quart du stock et plus aucun profit pour personne.</translation>
    </message>
    <message>
        <source>An open fishery</source>
        <extracomment>model title</extracomment>
        <translation>Pêcherie en libre accès</translation>
    </message>
    <message>
        <source>The fishery model, with effort that follows the gain after tax. The values are illustrative.</source>
        <extracomment>model source</extracomment>
        <translation>Le modèle de pêcherie, avec un effort qui suit le profit après taxe. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Tax on gain</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxe sur le profit</translation>
    </message>
    <message>
        <source>Tax on catch</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxe sur les captures</translation>
    </message>
    <message>
        <source>Untaxed catch</source>
        <extracomment>parameters label</extracomment>
        <translation>Captures non taxées</translation>
    </message>
    <message>
        <source>Speed of entry</source>
        <extracomment>parameters label</extracomment>
        <translation>Vitesse d’entrée</translation>
    </message>
    <message>
        <source>Effort</source>
        <extracomment>variables label</extracomment>
        <translation>Effort</translation>
    </message>
    <message>
        <source>Tax half of the gain. The rush is slower, but it ends in the same place: half of nothing is still nothing.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Taxez la moitié du profit. La ruée est plus lente, mais finit au même point&#xa0;: la moitié de rien, c’est toujours rien.</translation>
    </message>
    <message>
        <source>Tax the catch above a quota instead. Now boats stop arriving while the stock is still large.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Taxez plutôt les captures au-delà d’un quota. Les bateaux cessent alors d’arriver quand le stock est encore abondant.</translation>
    </message>
</context>
<context>
    <name>Example fishery-open-access</name>
    <message>
        <source>An open fishery</source>
        <extracomment>title</extracomment>
        <translation>Pêcherie en libre accès</translation>
    </message>
    <message>
        <source>When anyone may fish, boats keep coming until nobody gains. Effort follows the gain, and ends at E = 75 with the stock at 25. A tax on the gain slows the rush but does not move that end. A tax on the catch above Y0 does: try rho = 5.</source>
        <extracomment>notes</extracomment>
        <translation>Quand chacun peut pêcher, les bateaux affluent jusqu’à ce que personne n’y gagne. L’effort suit le profit, et finit à E = 75 avec un stock de 25. Une taxe sur le profit ralentit la ruée, mais n’en change pas l’issue. Une taxe sur les captures au-delà de Y0, si&#xa0;: essayez rho = 5.</translation>
    </message>
    <message>
        <source>The fishery model, with effort that follows the gain after tax. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Le modèle de pêcherie, avec un effort qui suit le profit après taxe. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Tax on gain</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxe sur le profit</translation>
    </message>
    <message>
        <source>Tax on catch</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxe sur les captures</translation>
    </message>
    <message>
        <source>Untaxed catch</source>
        <extracomment>parameters label</extracomment>
        <translation>Captures non taxées</translation>
    </message>
    <message>
        <source>Speed of entry</source>
        <extracomment>parameters label</extracomment>
        <translation>Vitesse d’entrée</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de croissance</translation>
    </message>
    <message>
        <source>Carrying capacity</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacité de charge</translation>
    </message>
    <message>
        <source>Catchability</source>
        <extracomment>parameters label</extracomment>
        <translation>Capturabilité</translation>
    </message>
    <message>
        <source>Crowding shape</source>
        <extracomment>parameters label</extracomment>
        <translation>Forme du freinage</translation>
    </message>
    <message>
        <source>Price of fish</source>
        <extracomment>parameters label</extracomment>
        <translation>Prix du poisson</translation>
    </message>
    <message>
        <source>Cost of effort</source>
        <extracomment>parameters label</extracomment>
        <translation>Coût de l’effort</translation>
    </message>
    <message>
        <source>Fish</source>
        <extracomment>variables label</extracomment>
        <translation>Poissons</translation>
    </message>
    <message>
        <source>Effort</source>
        <extracomment>variables label</extracomment>
        <translation>Effort</translation>
    </message>
    <message>
        <source>Yield</source>
        <extracomment>outputs label</extracomment>
        <translation>Rendement</translation>
    </message>
    <message>
        <source>Gain</source>
        <extracomment>outputs label</extracomment>
        <translation>Profit</translation>
    </message>
</context>
<context>
    <name>Example flour-beetle</name>
    <message>
        <source>Flour beetle</source>
        <extracomment>title</extracomment>
        <translation>Tribolium de la farine</translation>
    </message>
    <message>
        <source>Cannibalism holds the population steady. Set mu_a to 0.96, and vary cpa on the What if tab, to find cycles and chaos.</source>
        <extracomment>notes</extracomment>
        <translation>Le cannibalisme stabilise la population. Mettez mu_a à 0,96, et faites varier cpa dans l’onglet Et si, pour trouver des cycles et du chaos.</translation>
    </message>
    <message>
        <source>Costantino et al. 1997</source>
        <extracomment>source</extracomment>
        <translation>Costantino et al. 1997</translation>
    </message>
    <message>
        <source>Pupae eaten by adults</source>
        <extracomment>parameters label</extracomment>
        <translation>Nymphes mangées (adultes)</translation>
    </message>
    <message>
        <source>Adult mortality</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité adulte</translation>
    </message>
    <message>
        <source>Larval mortality</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité larvaire</translation>
    </message>
    <message>
        <source>Eggs laid per adult</source>
        <extracomment>parameters label</extracomment>
        <translation>Œufs pondus par adulte</translation>
    </message>
    <message>
        <source>Eggs eaten by larvae</source>
        <extracomment>parameters label</extracomment>
        <translation>Œufs mangés (larves)</translation>
    </message>
    <message>
        <source>Eggs eaten by adults</source>
        <extracomment>parameters label</extracomment>
        <translation>Œufs mangés (adultes)</translation>
    </message>
    <message>
        <source>Larvae</source>
        <extracomment>stages name</extracomment>
        <translation>Larves</translation>
    </message>
    <message>
        <source>Pupae</source>
        <extracomment>stages name</extracomment>
        <translation>Nymphes</translation>
    </message>
    <message>
        <source>Adults</source>
        <extracomment>stages name</extracomment>
        <translation>Adultes</translation>
    </message>
</context>
<context>
    <name>Example golgi</name>
    <message>
        <source>Protein transport</source>
        <extracomment>title</extracomment>
        <translation>Transport de protéines</translation>
    </message>
    <message>
        <source>Two rates, fitted to data, carry a protein from the ER to the cell&apos;s edge. Move the sliders to match the points by eye, then fit k_ER and k_Golgi by least squares. The observations at 60 minutes sum to 89, not 100; they are kept as given.</source>
        <extracomment>notes</extracomment>
        <translation>Deux taux, ajustés à des données, mènent une protéine du RE à la périphérie de la cellule. Déplacez les curseurs pour approcher les points à l’œil, puis ajustez k_ER et k_Golgi par moindres carrés. Les observations à 60 minutes totalisent 89, et non 100&#x202f;; elles sont gardées telles quelles.</translation>
    </message>
    <message>
        <source>Classroom data on protein transport, in per cent. The rates are illustrative until fitted.</source>
        <extracomment>source</extracomment>
        <translation>Données pédagogiques sur le transport des protéines, en pourcentage. Les taux sont illustratifs tant qu’ils ne sont pas ajustés.</translation>
    </message>
    <message>
        <source>Rate out of the ER</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de sortie du RE</translation>
    </message>
    <message>
        <source>Rate out of the Golgi</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de sortie du Golgi</translation>
    </message>
    <message>
        <source>ER</source>
        <extracomment>variables label</extracomment>
        <translation>RE</translation>
    </message>
    <message>
        <source>Golgi</source>
        <extracomment>variables label</extracomment>
        <translation>Golgi</translation>
    </message>
    <message>
        <source>Cell edge</source>
        <extracomment>variables label</extracomment>
        <translation>Périphérie</translation>
    </message>
</context>
<context>
    <name>Example golgi-two-step</name>
    <message>
        <source>Protein transport in two steps</source>
        <extracomment>title</extracomment>
        <translation>Transport de protéines en deux temps</translation>
    </message>
    <message>
        <source>Classroom data on protein transport, in per cent. The rates are illustrative until fitted.</source>
        <extracomment>source</extracomment>
        <translation>Données pédagogiques sur le transport des protéines, en pourcentage. Les taux sont illustratifs tant qu’ils ne sont pas ajustés.</translation>
    </message>
    <message>
        <source>Rate from inner to outer</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux interne → externe</translation>
    </message>
    <message>
        <source>Rate out of the ER</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de sortie du RE</translation>
    </message>
    <message>
        <source>Rate out of the Golgi</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de sortie du Golgi</translation>
    </message>
    <message>
        <source>Inner ER</source>
        <extracomment>variables label</extracomment>
        <translation>RE interne</translation>
    </message>
    <message>
        <source>Outer ER</source>
        <extracomment>variables label</extracomment>
        <translation>RE externe</translation>
    </message>
    <message>
        <source>Golgi</source>
        <extracomment>variables label</extracomment>
        <translation>Golgi</translation>
    </message>
    <message>
        <source>Cell edge</source>
        <extracomment>variables label</extracomment>
        <translation>Périphérie</translation>
    </message>
    <message>
        <source>ER</source>
        <extracomment>outputs label</extracomment>
        <translation>RE</translation>
    </message>
    <message>
        <source>A hidden step inside the ER fits the same data better. Fit all three rates, starting from unequal ones, and the sum of squares falls to 497, against 697 at best without that step. Swapping k_inner and k_ER fits just as well, so the data cannot say which step is the slow one. The observations at 60 minutes sum to 89, not 100; they are kept as given.</source>
        <extracomment>notes</extracomment>
        <translation>Une étape cachée dans le RE s’ajuste mieux aux mêmes données. Ajustez les trois taux, en partant de valeurs inégales&#xa0;: la somme des carrés tombe à 497, contre 697 au mieux sans cette étape. Échanger k_inner et k_ER convient tout aussi bien&#xa0;: les données ne peuvent donc pas dire quelle étape est la plus lente. Les observations à 60 minutes totalisent 89, et non 100&#x202f;; elles sont gardées telles quelles.</translation>
    </message>
</context>
<context>
    <name>Example good-and-bad-years</name>
    <message>
        <source>Good and bad years</source>
        <extracomment>title</extracomment>
        <translation>Bonnes et mauvaises années</translation>
    </message>
    <message>
        <source>Good and bad years that cancel on average do not cancel in a population, because growth multiplies. Each year&apos;s factor is m + d or m − d, on the toss of a coin.</source>
        <extracomment>notes</extracomment>
        <translation>De bonnes et de mauvaises années qui se compensent en moyenne ne se compensent pas dans une population, car la croissance est multiplicative. Le facteur de chaque année est m + d ou m − d, à pile ou face.</translation>
    </message>
    <message>
        <source>Illustrative, after the argument of Lewontin &amp; Cohen 1969</source>
        <extracomment>source</extracomment>
        <translation>Exemple illustratif, d’après le raisonnement de Lewontin &amp; Cohen 1969</translation>
    </message>
    <message>
        <source>Mean growth factor</source>
        <extracomment>parameters label</extracomment>
        <translation>Facteur moyen</translation>
    </message>
    <message>
        <source>Swing between years</source>
        <extracomment>parameters label</extracomment>
        <translation>Écart entre années</translation>
    </message>
    <message>
        <source>Plants</source>
        <extracomment>stages name</extracomment>
        <translation>Plantes</translation>
    </message>
    <message>
        <source>Why variance lowers growth</source>
        <extracomment>lesson_title</extracomment>
        <translation>Pourquoi la variance réduit la croissance</translation>
    </message>
    <message>
        <source>Good</source>
        <extracomment>environments name</extracomment>
        <translation>Bonne</translation>
    </message>
    <message>
        <source>Bad</source>
        <extracomment>environments name</extracomment>
        <translation>Mauvaise</translation>
    </message>
    <message>
        <source>An annual plant that multiplies by 1.05 every year. In a century, 100 become about 13,000.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Une plante annuelle dont l’effectif est multiplié par 1,05 chaque année. En un siècle, 100 plantes en donnent environ 13&#x202f;000.</translation>
    </message>
    <message>
        <source>Now half the years multiply by 1.45 and half by 0.65. The average is still 1.05. What does a typical population do?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Maintenant, la moitié des années multiplient par 1,45 et l’autre par 0,65. La moyenne vaut toujours 1,05. Que fait une population type&#x202f;?</translation>
    </message>
    <message>
        <source>It shrinks by 3% a year, and about half of the runs fall below 1 plant.</source>
        <extracomment>view answer</extracomment>
        <translation>Elle décroît de 3&#x202f;% par an, et environ la moitié des simulations tombent sous 1 plante.</translation>
    </message>
    <message>
        <source>One good year and one bad multiply by 1.45 × 0.65 = 0.94, so the median falls. The mean is held up by a few very lucky runs, far above the band.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Une bonne et une mauvaise année multiplient par 1,45 × 0,65 = 0,94&#xa0;: la médiane baisse donc. La moyenne est tirée vers le haut par quelques simulations très chanceuses, bien au-dessus de la bande.</translation>
    </message>
    <message>
        <source>The typical run follows the geometric mean, √(m² − d²). It falls as the swing grows, and passes 1 at d = 0.32, while the mean matrix notices nothing.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La simulation type suit la moyenne géométrique, √(m² − d²). Celle-ci baisse quand l’écart grandit, et passe par 1 à d = 0,32, sans que la matrice moyenne en voie rien.</translation>
    </message>
</context>
<context>
    <name>Example grass-sheep-wolves</name>
    <message>
        <source>Grass, sheep and wolves</source>
        <extracomment>title</extracomment>
        <translation>Herbe, moutons et loups</translation>
    </message>
    <message>
        <source>Wolves help the grass by keeping the sheep down. With wolves the grass settles at 1; start with none and it settles at 0.5. Then raise K: the grass and the wolves gain, and the sheep do not.</source>
        <extracomment>notes</extracomment>
        <translation>Les loups aident l’herbe en limitant les moutons. Avec des loups, l’herbe se stabilise à 1&#x202f;; partez sans loups, et elle se stabilise à 0,5. Augmentez ensuite K&#xa0;: l’herbe et les loups y gagnent, pas les moutons.</translation>
    </message>
    <message>
        <source>A classroom food chain, in scaled units.</source>
        <extracomment>source</extracomment>
        <translation>Une chaîne alimentaire simplifiée, en unités réduites.</translation>
    </message>
    <message>
        <source>Grass growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Pousse de l’herbe</translation>
    </message>
    <message>
        <source>Grass capacity</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacité de l’herbe</translation>
    </message>
    <message>
        <source>Grass</source>
        <extracomment>variables label</extracomment>
        <translation>Herbe</translation>
    </message>
    <message>
        <source>Sheep</source>
        <extracomment>variables label</extracomment>
        <translation>Moutons</translation>
    </message>
    <message>
        <source>Wolves</source>
        <extracomment>variables label</extracomment>
        <translation>Loups</translation>
    </message>
</context>
<context>
    <name>Example grizzly</name>
    <message>
        <source>Yellowstone grizzlies</source>
        <extracomment>title</extracomment>
        <translation>Grizzlis de Yellowstone</translation>
    </message>
    <message>
        <source>Counts alone can give a risk of extinction, and show how unsure it is. Adult female bears were counted each year from 1959 to 1997. Their numbers rose, and yet the counts cannot tell growth from decline.</source>
        <extracomment>notes</extracomment>
        <translation>De simples comptages donnent un risque d’extinction, et montrent combien il est incertain. Les femelles adultes ont été comptées chaque année de 1959 à 1997. Leur effectif a augmenté, et pourtant les comptages ne distinguent pas croissance et déclin.</translation>
    </message>
    <message>
        <source>Counts: Eberhardt et al. 1986 and Haroldson 1999, in Morris &amp; Doak 2002, Table 3.1</source>
        <extracomment>source</extracomment>
        <translation>Comptages&#xa0;: Eberhardt et al. 1986 et Haroldson 1999, dans Morris &amp; Doak 2002, tableau 3.1</translation>
    </message>
    <message>
        <source>Mean log growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Croissance log moyenne</translation>
    </message>
    <message>
        <source>Spread of good and bad steps</source>
        <extracomment>parameters label</extracomment>
        <translation>Écart type de la croissance</translation>
    </message>
    <message>
        <source>Luck of a step, on average</source>
        <extracomment>parameters label</extracomment>
        <translation>Aléa moyen d’un pas</translation>
    </message>
    <message>
        <source>Adult females</source>
        <extracomment>stages name</extracomment>
        <translation>Femelles adultes</translation>
    </message>
    <message>
        <source>There were 44 bears, and now there are 99. Is the population growing? Look at the interval of μ, the mean log growth: it reaches below 0.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Il y avait 44 ourses, et il y en a maintenant 99. La population croît-elle&#xa0;? Regardez l’intervalle de μ, la croissance log moyenne&#xa0;: il descend sous 0.</translation>
    </message>
    <message>
        <source>Does crowding slow the bears? Growth does not fall as the count rises. Now click the highest point of log growth, from 1983, to leave it out, and watch σ².</source>
        <extracomment>lesson caption</extracomment>
        <translation>La densité freine-t-elle les ourses&#xa0;? La croissance ne baisse pas quand l’effectif monte. Cliquez sur le plus haut point de croissance log, celui de 1983, pour l’écarter, et regardez σ².</translation>
    </message>
    <message>
        <source>The model runs on from the last count, with good and bad years like those seen. How likely is a fall below 20 within 50 years?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Le modèle repart du dernier comptage, avec de bonnes et de mauvaises années comme celles observées. Quel est le risque de passer sous 20 en 50 ans&#xa0;?</translation>
    </message>
    <message>
        <source>The formula gives 0.00185, and the runs a little less. But look at the grey band: these counts would allow a risk of one in four.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La formule donne 0,00185, et les simulations un peu moins. Mais regardez la bande grise&#xa0;: ces comptages permettraient un risque d’un sur quatre.</translation>
    </message>
    <message>
        <source>Suppose that the bears have only been lucky, and that r is really at the foot of its interval. The risk is now about one in five.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Supposons que les ourses aient seulement eu de la chance, et que r soit en réalité au bas de son intervalle. Le risque est alors d’environ un sur cinq.</translation>
    </message>
</context>
<context>
    <name>Example harvest-worksheet</name>
    <message>
        <source>Harvest worksheet</source>
        <extracomment>title
----------
lesson_title</extracomment>
        <translation>Fiche sur l’exploitation</translation>
    </message>
    <message>
        <source>How much can be taken from a flock, as a share or as a quota. For a class, choose Lesson ▸ Save a student&apos;s copy.</source>
        <extracomment>notes</extracomment>
        <translation>Ce que l’on peut prélever sur un troupeau, en proportion ou par quota. Pour une classe, choisissez Leçon ▸ Enregistrer une copie étudiant.</translation>
    </message>
    <message>
        <source>Caughley 1967, Ecology 48: 834–839, as quoted in a Duke University course. We have not seen the paper.</source>
        <extracomment>source</extracomment>
        <translation>Caughley 1967, Ecology 48&#xa0;: 834–839, cité dans un cours de l’université Duke. Nous n’avons pas vu l’article.</translation>
    </message>
    <message>
        <source>Share harvested</source>
        <extracomment>parameters label</extracomment>
        <translation>Part prélevée</translation>
    </message>
    <message>
        <source>Only ewes are counted. Left alone, how fast does the flock grow? What is R0, under Details, and what does it mean in words?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Seules les femelles sont comptées. Sans prélèvement, à quelle vitesse le troupeau croît-il&#xa0;? Que vaut R0, sous Détails, et que signifie-t-il&#xa0;?</translation>
    </message>
    <message>
        <source>By 17.6% a year. R0 is 2.51: a newborn ewe can expect that many daughters in her life.</source>
        <extracomment>view answer</extracomment>
        <translation>De 17,6&#x202f;% par an. R0 vaut 2,51&#xa0;: c’est le nombre moyen de filles d’une agnelle au cours de sa vie.</translation>
    </message>
    <message>
        <source>A share h of the lambs goes to market each year. Find the largest share that the flock can bear. How does it follow from R0?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Une part h des agnelles est vendue chaque année. Trouvez la plus grande part que le troupeau supporte. Comment la déduire de R0&#xa0;?</translation>
    </message>
    <message>
        <source>60%. The harvest multiplies R0 by the share that is left, and the flock is steady when each ewe just replaces herself.</source>
        <extracomment>view answer</extracomment>
        <translation>60&#x202f;%. Le prélèvement multiplie R0 par la part restante, et le troupeau est stationnaire quand chaque brebis se remplace tout juste.</translation>
    </message>
    <message>
        <source>Now the same share is taken from every age. Find the largest again. Why is it so much smaller, and how does it follow from λ?</source>
        <extracomment>lesson caption</extracomment>
        <translation>La même part est maintenant prélevée à tous les âges. Trouvez de nouveau la plus grande. Pourquoi est-elle bien plus faible, et comment la déduire de λ&#xa0;?</translation>
    </message>
    <message>
        <source>15%. Each ewe now runs the risk every year, and the harvest multiplies λ itself by the share that is left.</source>
        <extracomment>view answer</extracomment>
        <translation>15&#x202f;%. Chaque brebis court désormais ce risque tous les ans, et c’est λ lui-même qui est multiplié par la part restante.</translation>
    </message>
    <message>
        <source>Only lambs are taken again, but the pasture is limited. Find the harvest that holds the flock at the size that the goal names. How does the flock make up for the loss?</source>
        <extracomment>lesson caption</extracomment>
        <translation>On ne prélève de nouveau que des agnelles, mais le pâturage est limité. Trouvez le prélèvement qui maintient l’effectif demandé. Comment le troupeau compense-t-il la perte&#xa0;?</translation>
    </message>
    <message>
        <source>30%. A smaller flock is less crowded, so each ewe has more lambs.</source>
        <extracomment>view answer</extracomment>
        <translation>30&#x202f;%. Un troupeau plus petit souffre moins de la densité&#xa0;: chaque brebis a plus de petits.</translation>
    </message>
    <message>
        <source>Which share gives the most lambs in the long run, and how many? Why does taking a larger share give fewer?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Quelle part rapporte le plus d’agnelles à long terme, et combien&#xa0;? Pourquoi une part plus grande en rapporte-t-elle moins&#xa0;?</translation>
    </message>
    <message>
        <source>37%, which gives 49 a year. Beyond it, the flock shrinks by more than the share gains.</source>
        <extracomment>view answer</extracomment>
        <translation>37&#x202f;%, soit 49 par an. Au-delà, le troupeau diminue plus vite que la part n’augmente.</translation>
    </message>
    <message>
        <source>A buyer wants a fixed number of lambs each year. Raise that quota, the number removed, until the flock collapses. Where does that happen? Would you advise a share or a quota, and why?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Un acheteur veut un nombre fixe d’agnelles par an. Augmentez ce quota, le nombre retiré, jusqu’à l’effondrement du troupeau. Où se produit-il&#xa0;? Conseilleriez-vous une part ou un quota, et pourquoi&#xa0;?</translation>
    </message>
    <message>
        <source>Just below 49, the best yield. A share is safer: it takes fewer when the flock is small, and a quota does not.</source>
        <extracomment>view answer</extracomment>
        <translation>Juste en dessous de 49, le rendement maximal. Une part est plus sûre&#xa0;: elle prélève moins quand le troupeau est petit, contrairement au quota.</translation>
    </message>
</context>
<context>
    <name>Example hiv-a3g</name>
    <message>
        <source>HIV and APOBEC3G</source>
        <extracomment>title</extracomment>
        <translation>VIH et APOBEC3G</translation>
    </message>
    <message>
        <source>A cell protein that rides in new virions can slow an infection. A share f of virions carries APOBEC3G and barely infects, and each cell releases fewer. Raise f to 0.5 and the peak comes later and lower; at 1 the infection dies out. This is our own sketch of two effects that Hosseini and Mac Gabhann report, not their model.</source>
        <extracomment>notes</extracomment>
        <translation>Une protéine cellulaire embarquée dans les nouveaux virions peut ralentir une infection. Une part f des virions porte APOBEC3G et n’infecte presque pas, et chaque cellule en libère moins. Montez f à 0,5&#xa0;: le pic est plus tardif et plus bas&#x202f;; à 1, l’infection s’éteint. C’est notre propre esquisse de deux effets rapportés par Hosseini et Mac Gabhann, et non leur modèle.</translation>
    </message>
    <message>
        <source>A sketch of effects reported by Hosseini &amp; Mac Gabhann 2012; not their model. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Une esquisse d’effets rapportés par Hosseini &amp; Mac Gabhann 2012&#x202f;; ce n’est pas leur modèle. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Share of virions with A3G</source>
        <extracomment>parameters label</extracomment>
        <translation>Part des virions avec A3G</translation>
    </message>
    <message>
        <source>Infection rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux d’infection</translation>
    </message>
    <message>
        <source>A3G infectivity</source>
        <extracomment>parameters label</extracomment>
        <translation>Infectivité avec A3G</translation>
    </message>
    <message>
        <source>Infected cell deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité (infectées)</translation>
    </message>
    <message>
        <source>Virions made per cell</source>
        <extracomment>parameters label</extracomment>
        <translation>Virions par cellule</translation>
    </message>
    <message>
        <source>Virions lost to A3G</source>
        <extracomment>parameters label</extracomment>
        <translation>Virions perdus par A3G</translation>
    </message>
    <message>
        <source>Virion clearance</source>
        <extracomment>parameters label</extracomment>
        <translation>Clairance des virions</translation>
    </message>
    <message>
        <source>Target cells</source>
        <extracomment>variables label</extracomment>
        <translation>Cellules cibles</translation>
    </message>
    <message>
        <source>Infected cells</source>
        <extracomment>variables label</extracomment>
        <translation>Cellules infectées</translation>
    </message>
    <message>
        <source>Normal virions</source>
        <extracomment>variables label</extracomment>
        <translation>Virions normaux</translation>
    </message>
    <message>
        <source>A3G virions</source>
        <extracomment>variables label</extracomment>
        <translation>Virions A3G</translation>
    </message>
</context>
<context>
    <name>Example host-parasitoid</name>
    <message>
        <source>Host and parasitoid</source>
        <extracomment>title</extracomment>
        <translation>Hôte et parasitoïde</translation>
    </message>
    <message>
        <source>Parasitoids that search at random drive cycles that grow. A host that escapes leaves R offspring, and one that is found becomes a parasitoid. The lesson shows what steadies them.</source>
        <extracomment>notes</extracomment>
        <translation>Des parasitoïdes qui cherchent au hasard entraînent des cycles croissants. Un hôte qui leur échappe laisse R descendants, et un hôte trouvé devient un parasitoïde. La leçon montre ce qui les stabilise.</translation>
    </message>
    <message>
        <source>Nicholson and Bailey 1935, Proceedings of the Zoological Society of London 105: 551-598. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Nicholson et Bailey 1935, Proceedings of the Zoological Society of London 105: 551-598. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Host&apos;s offspring</source>
        <extracomment>parameters label</extracomment>
        <translation>Descendants de l’hôte</translation>
    </message>
    <message>
        <source>Search efficiency</source>
        <extracomment>parameters label</extracomment>
        <translation>Efficacité de recherche</translation>
    </message>
    <message>
        <source>Hosts</source>
        <extracomment>variables label</extracomment>
        <translation>Hôtes</translation>
    </message>
    <message>
        <source>Parasitoids</source>
        <extracomment>variables label</extracomment>
        <translation>Parasitoïdes</translation>
    </message>
    <message>
        <source>Cycles that grow, and what steadies them</source>
        <extracomment>lesson_title</extracomment>
        <translation>Des cycles croissants, et ce qui les stabilise</translation>
    </message>
    <message>
        <source>Many hosts feed many parasitoids a year later, and those leave few hosts. Each swing is wider than the last. Press Play to see the arithmetic.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Beaucoup d’hôtes donnent beaucoup de parasitoïdes un an plus tard, et ceux-ci laissent peu d’hôtes. Chaque oscillation dépasse la précédente. Lancez la lecture pour voir le calcul.</translation>
    </message>
    <message>
        <source>The two would balance at 330 hosts and 220 parasitoids. But its eigenvalues lie outside the unit circle: each year multiplies a small push by 1.28.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les deux s’équilibreraient à 330 hôtes et 220 parasitoïdes. Mais les valeurs propres sont hors du cercle unité&#xa0;: chaque année multiplie un petit écart par 1,28.</translation>
    </message>
    <message>
        <source>Now let the attacks be clumped, so that some hosts are found many times and others never. With k = 0.6 the swings fade, and the hosts settle at 943.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agrégeons maintenant les attaques&#xa0;: certains hôtes sont trouvés plusieurs fois, et d’autres jamais. Avec k = 0,6, les oscillations s’amortissent, et les hôtes se stabilisent à 943.</translation>
    </message>
    <message>
        <source>Clumped attacks</source>
        <extracomment>model title</extracomment>
        <translation>Attaques agrégées</translation>
    </message>
    <message>
        <source>May 1978, Journal of Animal Ecology 47: 833-844. The values are illustrative.</source>
        <extracomment>model source</extracomment>
        <translation>May 1978, Journal of Animal Ecology 47: 833-844. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Evenness of attacks</source>
        <extracomment>parameters label</extracomment>
        <translation>Régularité des attaques</translation>
    </message>
    <message>
        <source>The smaller k is, the more hosts are in effect sheltered. The balance is stable as long as k is below 1.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Plus k est petit, plus il y a d’hôtes de fait à l’abri. L’équilibre est stable tant que k est inférieur à 1.</translation>
    </message>
</context>
<context>
    <name>Example hudsonia</name>
    <message>
        <source>Mountain golden heather</source>
        <extracomment>title</extracomment>
        <translation>Hudsonie des montagnes</translation>
    </message>
    <message>
        <source>Four measured years, drawn at random, give a rare shrub&apos;s risk of extinction. Only plants count towards the threshold, not the seeds in the soil.</source>
        <extracomment>notes</extracomment>
        <translation>Quatre années mesurées, tirées au hasard, donnent le risque d’extinction d’un arbuste rare. Seules les plantes comptent pour le seuil, pas les graines du sol.</translation>
    </message>
    <message>
        <source>Hudsonia montana: Frost 1990; Morris &amp; Doak 2002, Table 6.7, as distributed with the R package popbio</source>
        <extracomment>source</extracomment>
        <translation>Hudsonia montana&#xa0;: Frost 1990&#x202f;; Morris &amp; Doak 2002, tableau 6.7, tel que distribué avec le package R popbio</translation>
    </message>
    <message>
        <source>Seeds</source>
        <extracomment>stages name</extracomment>
        <translation>Graines</translation>
    </message>
    <message>
        <source>Seedlings</source>
        <extracomment>stages name</extracomment>
        <translation>Plantules</translation>
    </message>
    <message>
        <source>Tiny</source>
        <extracomment>stages name</extracomment>
        <translation>Minuscules</translation>
    </message>
    <message>
        <source>Small</source>
        <extracomment>stages name</extracomment>
        <translation>Petites</translation>
    </message>
    <message>
        <source>Medium</source>
        <extracomment>stages name</extracomment>
        <translation>Moyennes</translation>
    </message>
    <message>
        <source>Large</source>
        <extracomment>stages name</extracomment>
        <translation>Grandes</translation>
    </message>
    <message>
        <source>A population viability analysis</source>
        <extracomment>lesson_title</extracomment>
        <translation>Une analyse de viabilité de population</translation>
    </message>
    <message>
        <source>The plants were counted in four years, and each year gave a matrix. Their mean has λ = 0.966, and 79 plants stand today. Of a thousand futures made of such years, how many fall below 10 plants within 50 years?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les plantes ont été comptées pendant quatre années, et chacune a donné une matrice. Leur moyenne a λ = 0,966, et il y a aujourd’hui 79 plantes. Sur mille trajectoires faites de telles années, combien tombent sous 10 plantes en 50 ans&#x202f;?</translation>
    </message>
    <message>
        <source>Nearly half of them.</source>
        <extracomment>view answer</extracomment>
        <translation>Près de la moitié.</translation>
    </message>
    <message>
        <source>Here is one of those futures: every year is one of the four, drawn at random. Roll the dice for another.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Voici l’une de ces trajectoires&#xa0;: chaque année est l’une des quatre, tirée au hasard. Relancez les dés pour en voir une autre.</translation>
    </message>
    <message>
        <source>The risk is next to nothing for 20 years, and then climbs fast. A risk means nothing without its span of time.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Le risque est presque nul pendant 20 ans, puis grimpe vite. Un risque ne veut rien dire sans son horizon de temps.</translation>
    </message>
    <message>
        <source>Nor without its threshold. Drag the line, and watch the risk.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Ni sans son seuil. Faites glisser la ligne, et observez le risque.</translation>
    </message>
    <message>
        <source>Where would help do most? The stochastic elasticities rank the rates much as those of the mean matrix do: the survival of large plants comes first.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Sur quoi vaut-il mieux agir&#x202f;? Les élasticités stochastiques classent les taux à peu près comme celles de la matrice moyenne&#xa0;: la survie des grandes plantes vient en tête.</translation>
    </message>
    <message>
        <source>So little would tip the balance: with every survival rate 1% lower, the risk rises to about 85%.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Il suffirait de peu pour tout faire basculer&#xa0;: avec tous les taux de survie abaissés de 1&#x202f;%, le risque monte à environ 85&#x202f;%.</translation>
    </message>
</context>
<context>
    <name>Example killer-whale</name>
    <message>
        <source>Killer whale pod</source>
        <extracomment>title</extracomment>
        <translation>Groupe d’orques</translation>
    </message>
    <message>
        <source>A population that grows on average can still die out by bad luck when it is small. Each female lives, dies and gives birth by chance. The start, one small pod, is illustrative.</source>
        <extracomment>notes</extracomment>
        <translation>Une population qui croît en moyenne peut quand même s’éteindre par malchance lorsqu’elle est petite. Chaque femelle vit, meurt et met bas au hasard. L’état initial, un seul petit groupe, est illustratif.</translation>
    </message>
    <message>
        <source>Brault &amp; Caswell 1993, as distributed with the R package popbio</source>
        <extracomment>source</extracomment>
        <translation>Brault &amp; Caswell 1993, tel que distribué avec le package R popbio</translation>
    </message>
    <message>
        <source>Yearlings</source>
        <extracomment>stages name</extracomment>
        <translation>Jeunes d’un an</translation>
    </message>
    <message>
        <source>Juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Juvéniles</translation>
    </message>
    <message>
        <source>Mature</source>
        <extracomment>stages name</extracomment>
        <translation>Matures</translation>
    </message>
    <message>
        <source>Post-reproductive</source>
        <extracomment>stages name</extracomment>
        <translation>Post-reproductives</translation>
    </message>
    <message>
        <source>The luck of small numbers</source>
        <extracomment>lesson_title</extracomment>
        <translation>Le hasard des petits nombres</translation>
    </message>
    <message>
        <source>The matrix alone: λ = 1.025, so four females become hundreds in 200 years.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La matrice seule&#xa0;: λ = 1,025, donc quatre femelles deviennent des centaines en 200 ans.</translation>
    </message>
    <message>
        <source>But there is no such thing as a tenth of a calf. Let every whale be whole, and meet her own fate. Every year is equally good, and λ is above 1. Of a thousand such pods, how many die out?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Mais un dixième d’orque, cela n’existe pas. Comptons des orques entières, chacune avec son propre destin. Toutes les années se valent, et λ dépasse 1. Sur mille groupes semblables, combien s’éteignent&#x202f;?</translation>
    </message>
    <message>
        <source>About one in ten, by bad luck alone.</source>
        <extracomment>view answer</extracomment>
        <translation>Environ un sur dix, par pure malchance.</translation>
    </message>
    <message>
        <source>Here is one of those pods. Roll the dice a few times, and see how much the first years decide.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Voici l’un de ces groupes. Relancez les dés plusieurs fois, et voyez combien les premières années sont décisives.</translation>
    </message>
    <message>
        <source>Start with twice as many. Each female&apos;s line dies out independently, so the chance that all do is the old risk squared: about 1%.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Partez du double. La lignée de chaque femelle s’éteint indépendamment des autres&#xa0;: la probabilité que toutes s’éteignent est donc le carré du risque précédent, environ 1&#x202f;%.</translation>
    </message>
</context>
<context>
    <name>Example loggerhead</name>
    <message>
        <source>Loggerhead turtle</source>
        <extracomment>title</extracomment>
        <translation>Tortue caouanne</translation>
    </message>
    <message>
        <source>Protect the eggs, or the juveniles? The elasticities give the answer.</source>
        <extracomment>notes</extracomment>
        <translation>Protéger les œufs, ou les juvéniles&#x202f;? Les élasticités donnent la réponse.</translation>
    </message>
    <message>
        <source>Crouse, Crowder &amp; Caswell 1987</source>
        <extracomment>source</extracomment>
        <translation>Crouse, Crowder &amp; Caswell 1987</translation>
    </message>
    <message>
        <source>Hatchlings</source>
        <extracomment>stages name</extracomment>
        <translation>Nouveau-nés</translation>
    </message>
    <message>
        <source>Small juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Petits juvéniles</translation>
    </message>
    <message>
        <source>Large juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Grands juvéniles</translation>
    </message>
    <message>
        <source>Subadults</source>
        <extracomment>stages name</extracomment>
        <translation>Subadultes</translation>
    </message>
    <message>
        <source>Novice breeders</source>
        <extracomment>stages name</extracomment>
        <translation>Primo-pondeuses</translation>
    </message>
    <message>
        <source>Remigrants</source>
        <extracomment>stages name</extracomment>
        <translation>Remigrantes</translation>
    </message>
    <message>
        <source>Mature breeders</source>
        <extracomment>stages name</extracomment>
        <translation>Pondeuses matures</translation>
    </message>
    <message>
        <source>Which rates matter to the loggerhead</source>
        <extracomment>lesson_title</extracomment>
        <translation>Les taux qui comptent pour la caouanne</translation>
    </message>
    <message>
        <source>Loggerheads decline by 5.5% a year. We can guard the nests on the beach, or keep juveniles out of fishing nets. Which would you fund?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les caouannes déclinent de 5,5&#x202f;% par an. Nous pouvons protéger les nids sur la plage, ou éviter la capture des juvéniles dans les filets de pêche. Que financeriez-vous&#x202f;?</translation>
    </message>
    <message>
        <source>The juveniles, as the next step shows.</source>
        <extracomment>view answer</extracomment>
        <translation>Les juvéniles, comme le montre l’étape suivante.</translation>
    </message>
    <message>
        <source>The elasticities say why. λ hangs on the long years spent as a juvenile or an adult, and hardly on the eggs.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les élasticités disent pourquoi. λ tient aux longues années de vie juvénile ou adulte, et presque pas aux œufs.</translation>
    </message>
    <message>
        <source>Better survival also lets more juveniles finish their long stage, which these cells cannot show. By the example “Loggerhead stage table”, 76.6% for large juveniles is enough.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Avec une meilleure survie, plus de juvéniles finissent aussi leur long stade, ce que ces cases ne montrent pas. D’après l’exemple «&#xa0;Table des stades de la caouanne&#xa0;», 76,6&#xa0;% suffit aux grands juvéniles.</translation>
    </message>
</context>
<context>
    <name>Example loggerhead-stages</name>
    <message>
        <source>Loggerhead stage table</source>
        <extracomment>title</extracomment>
        <translation>Table des stades de la caouanne</translation>
    </message>
    <message>
        <source>The survivals and durations behind the loggerhead&apos;s matrix. In a long stage, better survival also lets many more move on.</source>
        <extracomment>notes</extracomment>
        <translation>Les survies et les durées dont est tirée la matrice de la caouanne. Dans un long stade, une meilleure survie fait aussi passer bien plus d’individus au suivant.</translation>
    </message>
    <message>
        <source>Crouse, Crowder &amp; Caswell 1987</source>
        <extracomment>source</extracomment>
        <translation>Crouse, Crowder &amp; Caswell 1987</translation>
    </message>
    <message>
        <source>Hatchling survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Survie des nouveau-nés</translation>
    </message>
    <message>
        <source>Large juvenile survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Survie des grands juv.</translation>
    </message>
    <message>
        <source>Hatchlings</source>
        <extracomment>stages name</extracomment>
        <translation>Nouveau-nés</translation>
    </message>
    <message>
        <source>Small juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Petits juvéniles</translation>
    </message>
    <message>
        <source>Large juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Grands juvéniles</translation>
    </message>
    <message>
        <source>Subadults</source>
        <extracomment>stages name</extracomment>
        <translation>Subadultes</translation>
    </message>
    <message>
        <source>Novice breeders</source>
        <extracomment>stages name</extracomment>
        <translation>Primo-pondeuses</translation>
    </message>
    <message>
        <source>Remigrants</source>
        <extracomment>stages name</extracomment>
        <translation>Remigrantes</translation>
    </message>
    <message>
        <source>Mature breeders</source>
        <extracomment>stages name</extracomment>
        <translation>Pondeuses matures</translation>
    </message>
    <message>
        <source>Eggs or juveniles for the loggerhead</source>
        <extracomment>lesson_title</extracomment>
        <translation>Caouanne&#xa0;: les œufs ou les juvéniles</translation>
    </message>
    <message>
        <source>Loggerheads decline by 5.5% a year. We can guard the nests on the beach, or keep juveniles out of fishing nets. Which would you fund?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les caouannes déclinent de 5,5&#x202f;% par an. Nous pouvons protéger les nids sur la plage, ou éviter la capture des juvéniles dans les filets de pêche. Que financeriez-vous&#x202f;?</translation>
    </message>
    <message>
        <source>The juveniles. The next steps try each in turn.</source>
        <extracomment>view answer</extracomment>
        <translation>Les juvéniles. Les étapes suivantes essaient l’un, puis l’autre.</translation>
    </message>
    <message>
        <source>Suppose that every single hatchling survives its first year. The decline slows, but λ is still below 1.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Supposons que tous les nouveau-nés, sans exception, survivent à leur première année. Le déclin ralentit, mais λ reste inférieur à 1.</translation>
    </message>
    <message>
        <source>The elasticities say why. λ hangs on the long years spent as a juvenile or an adult, and hardly on the eggs.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les élasticités disent pourquoi. λ tient aux longues années de vie juvénile ou adulte, et presque pas aux œufs.</translation>
    </message>
    <message>
        <source>Protect the large juveniles instead. λ reaches 1 when their yearly survival rises from 67.6% to 76.6%.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Protégez plutôt les grands juvéniles. λ atteint 1 quand leur survie annuelle passe de 67,6&#x202f;% à 76,6&#x202f;%.</translation>
    </message>
    <message>
        <source>At 80% the population grows by 2.1% a year. The gain compounds over the stage&apos;s eight years: 3.9 times as many live through it.</source>
        <extracomment>lesson caption</extracomment>
        <translation>À 80&#x202f;%, la population croît de 2,1&#x202f;% par an. Le gain se cumule sur les huit ans du stade&#xa0;: ils sont 3,9 fois plus nombreux à le traverser.</translation>
    </message>
</context>
<context>
    <name>Example loggerhead-worksheet</name>
    <message>
        <source>Loggerhead worksheet</source>
        <extracomment>title
----------
lesson_title</extracomment>
        <translation>Fiche sur la caouanne</translation>
    </message>
    <message>
        <source>Find what would save a turtle, and advise a ministry. For a class, choose Lesson ▸ Save a student&apos;s copy.</source>
        <extracomment>notes</extracomment>
        <translation>Trouver ce qui sauverait une tortue, et conseiller un ministère. Pour une classe, choisissez Leçon ▸ Enregistrer une copie étudiant.</translation>
    </message>
    <message>
        <source>Crouse, Crowder &amp; Caswell 1987</source>
        <extracomment>source</extracomment>
        <translation>Crouse, Crowder &amp; Caswell 1987</translation>
    </message>
    <message>
        <source>Hatchling survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Survie des nouveau-nés</translation>
    </message>
    <message>
        <source>Large juvenile survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Survie des grands juv.</translation>
    </message>
    <message>
        <source>Hatchlings</source>
        <extracomment>stages name</extracomment>
        <translation>Nouveau-nés</translation>
    </message>
    <message>
        <source>Small juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Petits juvéniles</translation>
    </message>
    <message>
        <source>Large juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Grands juvéniles</translation>
    </message>
    <message>
        <source>Subadults</source>
        <extracomment>stages name</extracomment>
        <translation>Subadultes</translation>
    </message>
    <message>
        <source>Novice breeders</source>
        <extracomment>stages name</extracomment>
        <translation>Primo-pondeuses</translation>
    </message>
    <message>
        <source>Remigrants</source>
        <extracomment>stages name</extracomment>
        <translation>Remigrantes</translation>
    </message>
    <message>
        <source>Mature breeders</source>
        <extracomment>stages name</extracomment>
        <translation>Pondeuses matures</translation>
    </message>
    <message>
        <source>By how much does this population change each year in the long run, and how long does it take to halve? Why does it rise at first?</source>
        <extracomment>lesson caption</extracomment>
        <translation>De combien cette population varie-t-elle chaque année à long terme, et en combien de temps diminue-t-elle de moitié&#xa0;? Pourquoi augmente-t-elle d’abord&#xa0;?</translation>
    </message>
    <message>
        <source>It falls by 5.5% a year, and halves in 12.3 years. The start has far more breeders than the stable distribution.</source>
        <extracomment>view answer</extracomment>
        <translation>Elle perd 5,5&#x202f;% par an et diminue de moitié en 12,3 ans. L’état initial compte bien plus de reproductrices que la distribution stable.</translation>
    </message>
    <message>
        <source>Which stage is the commonest in the long run, and which has the highest reproductive value? Why are they not the same?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Quel stade est le plus abondant à long terme, et lequel a la plus forte valeur reproductive&#xa0;? Pourquoi n’est-ce pas le même&#xa0;?</translation>
    </message>
    <message>
        <source>Small juveniles are 67% of all, but few of them will breed. A mature breeder is worth 586 hatchlings.</source>
        <extracomment>view answer</extracomment>
        <translation>Les petits juvéniles font 67&#x202f;% de l’effectif, mais peu se reproduiront. Une pondeuse mature vaut 586 nouveau-nés.</translation>
    </message>
    <message>
        <source>Volunteers guard the nests. Raise the survival of hatchlings as far as it can go. What is λ then, and is that enough?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Des bénévoles protègent les nids. Augmentez au maximum la survie des nouveau-nés. Que vaut alors λ, et cela suffit-il&#xa0;?</translation>
    </message>
    <message>
        <source>0.965, so the decline slows but goes on.</source>
        <extracomment>view answer</extracomment>
        <translation>0,965&#xa0;: le déclin ralentit, mais continue.</translation>
    </message>
    <message>
        <source>On which arrows does λ depend most, and on which least? What does that suggest about nests?</source>
        <extracomment>lesson caption</extracomment>
        <translation>De quelles flèches λ dépend-il le plus, et desquelles le moins&#xa0;? Qu’en déduisez-vous pour les nids&#xa0;?</translation>
    </message>
    <message>
        <source>Most on staying alive as a mature breeder (23%) or a small juvenile (18%), and little on eggs. Nests are a weak lever.</source>
        <extracomment>view answer</extracomment>
        <translation>Surtout de la survie des pondeuses matures (23&#x202f;%) et des petits juvéniles (18&#x202f;%), et peu des œufs. Agir sur les nids a peu d’effet.</translation>
    </message>
    <message>
        <source>Escape hatches in shrimp nets save large juveniles. Which yearly survival stops the decline, and what share of their present deaths must be prevented?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Des dispositifs d’exclusion des tortues dans les chaluts à crevettes sauvent de grands juvéniles. Quelle survie annuelle arrête le déclin, et quelle part de leur mortalité actuelle faut-il éviter&#xa0;?</translation>
    </message>
    <message>
        <source>76.6%, which prevents 28% of their deaths.</source>
        <extracomment>view answer</extracomment>
        <translation>76,6&#x202f;%, soit 28&#x202f;% de morts en moins.</translation>
    </message>
    <message>
        <source>Suppose instead that more eggs could be laid. By what factor would every clutch have to grow? How does that follow from R0, under Details?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Supposons plutôt que les pontes puissent augmenter. Par quel facteur faudrait-il les multiplier&#xa0;? Comment le déduire de R0, sous Détails&#xa0;?</translation>
    </message>
    <message>
        <source>By 2.72, the inverse of R0, which is 0.367.</source>
        <extracomment>view answer</extracomment>
        <translation>Par 2,72, l’inverse de R0, qui vaut 0,367.</translation>
    </message>
    <message>
        <source>The ministry wants the population to recover. Meet the goal with measures that you think possible, then write your advice. Name something that the model leaves out.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Le ministère veut que la population se rétablisse. Atteignez l’objectif par des mesures réalistes, puis rédigez votre avis. Citez un facteur que le modèle ignore.</translation>
    </message>
    <message>
        <source>Nets come first: 79.9% for large juveniles does it alone, and guarded nests ease that a little. The model has no crowding, no bad years, no males and no costs.</source>
        <extracomment>view answer</extracomment>
        <translation>Les filets d’abord&#xa0;: 79,9&#x202f;% pour les grands juvéniles suffisent, et protéger les nids aide un peu. Le modèle ignore la densité, les mauvaises années, les mâles et les coûts.</translation>
    </message>
</context>
<context>
    <name>Example logistic-map</name>
    <message>
        <source>Logistic map</source>
        <extracomment>title</extracomment>
        <translation>Suite logistique</translation>
    </message>
    <message>
        <source>One line, N(t+1) = r N (1 − N), leads from equilibrium through cycles to chaos as r rises. N is a share of the most that there could be.</source>
        <extracomment>notes</extracomment>
        <translation>Une seule ligne, N(t+1) = r N (1 − N), mène de l’équilibre aux cycles, puis au chaos, quand r augmente. N est une fraction du maximum possible.</translation>
    </message>
    <message>
        <source>After May 1976</source>
        <extracomment>source</extracomment>
        <translation>D’après May 1976</translation>
    </message>
    <message>
        <source>Growth factor when rare</source>
        <extracomment>parameters label</extracomment>
        <translation>Facteur à faible densité</translation>
    </message>
    <message>
        <source>Density</source>
        <extracomment>parameters label</extracomment>
        <translation>Densité</translation>
    </message>
    <message>
        <source>Population</source>
        <extracomment>stages name</extracomment>
        <translation>Population</translation>
    </message>
    <message>
        <source>From equilibrium to chaos</source>
        <extracomment>lesson_title</extracomment>
        <translation>De l’équilibre au chaos</translation>
    </message>
    <message>
        <source>The curve gives the next generation&apos;s N from this one&apos;s, and the diagonal carries it back. Press Play. At r = 2.8 the path spirals in on their crossing, N* = 1 − 1/r = 0.643.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La courbe donne le N de la génération suivante d’après celui-ci, et la diagonale le reporte. Appuyez sur Lecture. À r = 2,8, le tracé s’enroule vers leur intersection, N* = 1 − 1/r = 0,643.</translation>
    </message>
    <message>
        <source>Beyond r = 3 the curve crosses more steeply than −1, and each correction overshoots. At r = 3.2 the population swings between 0.51 and 0.80.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Au-delà de r = 3, la courbe coupe avec une pente plus raide que −1, et chaque correction va trop loin. À r = 3,2, la population oscille entre 0,51 et 0,80.</translation>
    </message>
    <message>
        <source>At r = 3.5 that cycle has split into one of four generations. The splits come faster and faster, and by r = 3.57 there is no cycle left.</source>
        <extracomment>lesson caption</extracomment>
        <translation>À r = 3,5, ce cycle s’est dédoublé en un cycle de quatre générations. Les dédoublements se succèdent de plus en plus vite, et à r = 3,57 il ne reste plus de cycle.</translation>
    </message>
    <message>
        <source>At r = 3.9, chaos. The pinned run starts from 0.1 and this one from 0.1001. For how long do they stay together?</source>
        <extracomment>lesson caption</extracomment>
        <translation>À r = 3,9, c’est le chaos. La simulation épinglée part de 0,1 et celle-ci de 0,1001. Combien de temps restent-elles ensemble&#x202f;?</translation>
    </message>
    <message>
        <source>For about a dozen generations. After that, one says nothing about the other.</source>
        <extracomment>view answer</extracomment>
        <translation>Une douzaine de générations environ. Ensuite, l’une ne dit plus rien de l’autre.</translation>
    </message>
    <message>
        <source>There is order inside the chaos: at r = 3.83, a cycle of three generations. Drag the Now line through the diagram to find other such windows.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Il y a de l’ordre dans le chaos&#xa0;: à r = 3,83, un cycle de trois générations. Faites glisser la ligne Actuel dans le diagramme pour trouver d’autres fenêtres de ce genre.</translation>
    </message>
</context>
<context>
    <name>Example logistic-prey</name>
    <message>
        <source>Prey with a limit</source>
        <extracomment>title</extracomment>
        <translation>Proies limitées</translation>
    </message>
    <message>
        <source>When the prey limit themselves, the cycles die away. Prey are counted as a share of their carrying capacity. They settle at d/c, whatever their own growth rate; raise d above c and the predators die out.</source>
        <extracomment>notes</extracomment>
        <translation>Quand les proies se limitent elles-mêmes, les cycles s’amortissent. Les proies sont comptées en fraction de leur capacité de charge. Elles se stabilisent à d/c, quel que soit leur propre taux de croissance&#x202f;; portez d au-dessus de c, et les prédateurs s’éteignent.</translation>
    </message>
    <message>
        <source>The Lotka-Volterra equations, with logistic prey. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Les équations de Lotka-Volterra, avec des proies logistiques. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Prey growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Croissance des proies</translation>
    </message>
    <message>
        <source>Predation rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de prédation</translation>
    </message>
    <message>
        <source>Predator births per prey</source>
        <extracomment>parameters label</extracomment>
        <translation>Prédateurs nés par proie</translation>
    </message>
    <message>
        <source>Predator deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité des prédateurs</translation>
    </message>
    <message>
        <source>Prey</source>
        <extracomment>variables label</extracomment>
        <translation>Proies</translation>
    </message>
    <message>
        <source>Predators</source>
        <extracomment>variables label</extracomment>
        <translation>Prédateurs</translation>
    </message>
</context>
<context>
    <name>Example lynx-hare</name>
    <message>
        <source>Lynx and hare</source>
        <extracomment>title</extracomment>
        <translation>Lynx et lièvre</translation>
    </message>
    <message>
        <source>Predators that can eat only so fast drive a cycle that keeps itself going. A lynx eats at half its top speed when there are alpha hares. Try alpha = 0.5, 3, 4 and 7: the cycle shrinks as alpha rises, and ends at 10/3.</source>
        <extracomment>notes</extracomment>
        <translation>Des prédateurs qui ne peuvent pas manger au-delà d’un certain rythme créent un cycle qui s’entretient de lui-même. Un lynx mange à la moitié de son rythme maximal quand il y a alpha lièvres. Essayez alpha = 0,5&#x202f;; 3&#x202f;; 4 et 7&#xa0;: le cycle rétrécit quand alpha augmente, et disparaît à 10/3.</translation>
    </message>
    <message>
        <source>A classroom model: logistic prey, and predators that become sated. The values are not fitted to field data.</source>
        <extracomment>source</extracomment>
        <translation>Un modèle pédagogique&#xa0;: des proies logistiques, et des prédateurs qui se rassasient. Les valeurs ne sont pas ajustées à des données de terrain.</translation>
    </message>
    <message>
        <source>Hare growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Croissance des lièvres</translation>
    </message>
    <message>
        <source>Hare capacity</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacité de charge</translation>
    </message>
    <message>
        <source>Most hares eaten per lynx</source>
        <extracomment>parameters label</extracomment>
        <translation>Lièvres mangés par lynx (max)</translation>
    </message>
    <message>
        <source>Lynx deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité des lynx</translation>
    </message>
    <message>
        <source>Greatest lynx birth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Natalité maximale des lynx</translation>
    </message>
    <message>
        <source>Hares at half intake</source>
        <extracomment>parameters label</extracomment>
        <translation>Lièvres à mi-saturation</translation>
    </message>
    <message>
        <source>Hares</source>
        <extracomment>variables label</extracomment>
        <translation>Lièvres</translation>
    </message>
    <message>
        <source>Lynx</source>
        <extracomment>variables label</extracomment>
        <translation>Lynx</translation>
    </message>
</context>
<context>
    <name>Example lynx-hare-drift</name>
    <message>
        <source>Lynx and hare, drifting</source>
        <extracomment>title</extracomment>
        <translation>Lynx et lièvre, avec dérive</translation>
    </message>
    <message>
        <source>As hares slowly get harder to catch, the cycle fades and stops. Here alpha is a variable, drifting towards alpha_m at rate h. The swings die away once it has passed 10/3. Set alpha_m below that and they never do.</source>
        <extracomment>notes</extracomment>
        <translation>À mesure que les lièvres deviennent, lentement, plus durs à attraper, le cycle s’amortit et cesse. Ici, alpha est une variable, qui dérive vers alpha_m au taux h. Les oscillations s’amortissent une fois qu’elle a dépassé 10/3. Mettez alpha_m en dessous, et elles ne cessent jamais.</translation>
    </message>
    <message>
        <source>The lynx and hare model, with a drifting half-saturation. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Le modèle du lynx et du lièvre, avec une demi-saturation qui dérive. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Hare growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Croissance des lièvres</translation>
    </message>
    <message>
        <source>Hare capacity</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacité de charge</translation>
    </message>
    <message>
        <source>Most hares eaten per lynx</source>
        <extracomment>parameters label</extracomment>
        <translation>Lièvres mangés par lynx (max)</translation>
    </message>
    <message>
        <source>Lynx deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité des lynx</translation>
    </message>
    <message>
        <source>Greatest lynx birth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Natalité maximale des lynx</translation>
    </message>
    <message>
        <source>Speed of drift</source>
        <extracomment>parameters label</extracomment>
        <translation>Vitesse de dérive</translation>
    </message>
    <message>
        <source>Final half saturation</source>
        <extracomment>parameters label</extracomment>
        <translation>Demi-saturation finale</translation>
    </message>
    <message>
        <source>Hares</source>
        <extracomment>variables label</extracomment>
        <translation>Lièvres</translation>
    </message>
    <message>
        <source>Lynx</source>
        <extracomment>variables label</extracomment>
        <translation>Lynx</translation>
    </message>
    <message>
        <source>Half saturation</source>
        <extracomment>variables label</extracomment>
        <translation>Demi-saturation</translation>
    </message>
</context>
<context>
    <name>Example malaria</name>
    <message>
        <source>Malaria and a larvicide</source>
        <extracomment>title</extracomment>
        <translation>Paludisme et larvicide</translation>
    </message>
    <message>
        <source>A living larvicide can end malaria without ending the mosquitoes. It adds theta1*B to their death rate. Of the six equilibria, the stable one still has the disease; double theta1 to 0.002 and it dies out.</source>
        <extracomment>notes</extracomment>
        <translation>Un larvicide vivant peut éliminer le paludisme sans éliminer les moustiques. Il ajoute theta1*B à leur mortalité. Des six équilibres, celui qui est stable conserve la maladie&#x202f;; doublez theta1, à 0,002, et elle s’éteint.</translation>
    </message>
    <message>
        <source>After Pandey et al. 2018. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>D’après Pandey et al. 2018. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Larvicide effect</source>
        <extracomment>parameters label</extracomment>
        <translation>Effet du larvicide</translation>
    </message>
    <message>
        <source>Human arrivals</source>
        <extracomment>parameters label</extracomment>
        <translation>Arrivées d’humains</translation>
    </message>
    <message>
        <source>Human deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité humaine</translation>
    </message>
    <message>
        <source>Human infection</source>
        <extracomment>parameters label</extracomment>
        <translation>Infection humaine</translation>
    </message>
    <message>
        <source>Recovery rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de guérison</translation>
    </message>
    <message>
        <source>Malaria deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité palustre</translation>
    </message>
    <message>
        <source>Mosquito births</source>
        <extracomment>parameters label</extracomment>
        <translation>Natalité des moustiques</translation>
    </message>
    <message>
        <source>Mosquito deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité des moustiques</translation>
    </message>
    <message>
        <source>Mosquito limit</source>
        <extracomment>parameters label</extracomment>
        <translation>Limite des moustiques</translation>
    </message>
    <message>
        <source>Mosquito infection</source>
        <extracomment>parameters label</extracomment>
        <translation>Infection des moustiques</translation>
    </message>
    <message>
        <source>Larvicide growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Croissance du larvicide</translation>
    </message>
    <message>
        <source>Larvicide feeding</source>
        <extracomment>parameters label</extracomment>
        <translation>Nutrition du larvicide</translation>
    </message>
    <message>
        <source>Larvicide limit</source>
        <extracomment>parameters label</extracomment>
        <translation>Limite du larvicide</translation>
    </message>
    <message>
        <source>Healthy people</source>
        <extracomment>variables label</extracomment>
        <translation>Humains sains</translation>
    </message>
    <message>
        <source>Infected people</source>
        <extracomment>variables label</extracomment>
        <translation>Humains infectés</translation>
    </message>
    <message>
        <source>Clean mosquitoes</source>
        <extracomment>variables label</extracomment>
        <translation>Moustiques sains</translation>
    </message>
    <message>
        <source>Carriers</source>
        <extracomment>variables label</extracomment>
        <translation>Porteurs</translation>
    </message>
    <message>
        <source>Larvicide</source>
        <extracomment>variables label</extracomment>
        <translation>Larvicide</translation>
    </message>
    <message>
        <source>All mosquitoes</source>
        <extracomment>outputs label</extracomment>
        <translation>Total moustiques</translation>
    </message>
</context>
<context>
    <name>Example marked-plants</name>
    <message>
        <source>A plant, from marked individuals</source>
        <extracomment>title</extracomment>
        <translation>Une plante, d’après des individus marqués</translation>
    </message>
    <message>
        <source>A matrix is only as sure as its sample. These 150 plants were marked, and found again a year later. The 36 new seedlings were shared among the flowering plants by their fruits.</source>
        <extracomment>notes</extracomment>
        <translation>Une matrice n’est pas plus sûre que son échantillon. Ces 150 plantes ont été marquées, puis retrouvées un an plus tard. Les 36 nouvelles plantules ont été réparties entre les plantes en fleur selon leurs fruits.</translation>
    </message>
    <message>
        <source>Made up for teaching</source>
        <extracomment>source</extracomment>
        <translation>Inventé pour l’enseignement</translation>
    </message>
    <message>
        <source>Seedling</source>
        <extracomment>stages name</extracomment>
        <translation>Plantule</translation>
    </message>
    <message>
        <source>Rosette</source>
        <extracomment>stages name</extracomment>
        <translation>Rosette</translation>
    </message>
    <message>
        <source>Flowering</source>
        <extracomment>stages name</extracomment>
        <translation>En fleur</translation>
    </message>
    <message>
        <source>Each rate is a count over the number that began in that stage. Of 60 seedlings, 21 became rosettes: 0.35.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Chaque taux est un nombre d’individus, divisé par l’effectif de départ du stade. Sur 60 plantules, 21 sont devenues des rosettes&#xa0;: 0,35.</translation>
    </message>
    <message>
        <source>Other plants would have given other rates. Drawn again and again from this sample, λ falls on both sides of 1.</source>
        <extracomment>lesson caption</extracomment>
        <translation>D’autres plantes auraient donné d’autres taux. En tirant encore et encore dans cet échantillon, λ tombe des deux côtés de 1.</translation>
    </message>
    <message>
        <source>Where should next year&apos;s work go? Most doubt comes from the seedlings of the 15 flowering plants, which differ greatly in fruits.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Où porter l’effort l’an prochain&#xa0;? L’incertitude vient surtout des plantules des 15 plantes en fleur, dont les fruits varient beaucoup.</translation>
    </message>
    <message>
        <source>The rates make a life cycle, and λ = 0.972. Would another sample have said the same?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les taux forment un cycle de vie, et λ = 0,972. Un autre échantillon aurait-il dit la même chose&#xa0;?</translation>
    </message>
</context>
<context>
    <name>Example mealworm</name>
    <message>
        <source>Mealworm beetle</source>
        <extracomment>title</extracomment>
        <translation>Ténébrion meunier</translation>
    </message>
    <message>
        <source>Four stages wobble, then settle into steady growth. The density slider adds crowding, which stops it.</source>
        <extracomment>notes</extracomment>
        <translation>Quatre stades oscillent, puis s’installent dans une croissance régulière. Le curseur Densité ajoute une densité-dépendance, qui l’arrête.</translation>
    </message>
    <message>
        <source>Tenebrio molitor, after Bogri, Berrig &amp; Bolduan</source>
        <extracomment>source</extracomment>
        <translation>Tenebrio molitor, d’après Bogri, Berrig &amp; Bolduan</translation>
    </message>
    <message>
        <source>Survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Survie</translation>
    </message>
    <message>
        <source>Fecundity</source>
        <extracomment>parameters label</extracomment>
        <translation>Fécondité</translation>
    </message>
    <message>
        <source>Density</source>
        <extracomment>parameters label</extracomment>
        <translation>Densité</translation>
    </message>
    <message>
        <source>Eggs</source>
        <extracomment>stages name</extracomment>
        <translation>Œufs</translation>
    </message>
    <message>
        <source>Larvae</source>
        <extracomment>stages name</extracomment>
        <translation>Larves</translation>
    </message>
    <message>
        <source>Pupae</source>
        <extracomment>stages name</extracomment>
        <translation>Nymphes</translation>
    </message>
    <message>
        <source>Adults</source>
        <extracomment>stages name</extracomment>
        <translation>Adultes</translation>
    </message>
    <message>
        <source>The mealworm lecture</source>
        <extracomment>lesson_title</extracomment>
        <translation>Le cours sur le ténébrion</translation>
    </message>
    <message>
        <source>Each arrow is one cell of the matrix. An adult&apos;s F = 25 eggs are spread over its four steps, and a share s = 0.8 survives: so that cell holds 25 × 0.8 / 4 = 5. The eigenvalues, 1.185, 0.316 ± 0.743i and −0.552, mean growth with a wobble.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Chaque flèche est une case de la matrice. Les F = 25 œufs d’un adulte sont répartis sur ses quatre pas, et une part s = 0,8 survit&#xa0;: cette case vaut donc 25 × 0,8 / 4 = 5. Les valeurs propres, 1,185&#x202f;; 0,316 ± 0,743i et −0,552, annoncent une croissance avec des oscillations.</translation>
    </message>
    <message>
        <source>Start with 100 eggs and wait 20 months. The grey curves grow at exactly r = ln λ: one forward from the first total, one back from the last, which hides under the total. Why does only that one fit?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Partez de 100 œufs et attendez 20 mois. Les courbes grises croissent exactement au taux r = ln λ&#xa0;: l’une en avant depuis le premier total, l’autre en arrière depuis le dernier, cachée sous le total. Pourquoi est-elle la seule à coïncider&#x202f;?</translation>
    </message>
    <message>
        <source>The same counts on a semi-log axis. The lines turn straight and parallel: in the end every stage grows by the same factor.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les mêmes effectifs en échelle semi-log. Les courbes deviennent des droites parallèles&#xa0;: à terme, tous les stades croissent du même facteur.</translation>
    </message>
    <message>
        <source>The first two months, enlarged. The first batch of eggs moves through the stages as a wave, and the total falls before it rises.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les deux premiers mois, agrandis. La première ponte traverse les stades comme une vague, et le total baisse avant de monter.</translation>
    </message>
    <message>
        <source>Growth per step swings, then closes in on λ = 1.185. Its logarithm closes in on r = 0.170 in the same way.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La croissance par pas oscille, puis converge vers λ = 1,185. Son logarithme converge de même vers r = 0,170.</translation>
    </message>
    <message>
        <source>The proportions settle too, on the eigenvector of λ: here pinned for s = 0.8. Where will they settle with s = 0.6?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les proportions convergent aussi, vers le vecteur propre de λ&#xa0;: elles sont ici épinglées pour s = 0,8. Vers quoi convergeront-elles avec s = 0,6&#x202f;?</translation>
    </message>
    <message>
        <source>Just where they did, on top of the pinned curves: s scales every cell, and so λ (to 0.889), but not its eigenvector. Drag fecundity, and they do move.</source>
        <extracomment>view answer</extracomment>
        <translation>Vers les mêmes valeurs, sur les courbes épinglées&#xa0;: s multiplie toutes les cases, et donc λ (qui passe à 0,889), mais pas son vecteur propre. Faites glisser la fécondité, et là, elles bougent.</translation>
    </message>
    <message>
        <source>Now crowding cuts fecundity: Beverton-Holt with a = 1. The population falls, but only towards N* = 2.2, where F* = 7.8125 makes λ = 1. The proportions settle on that matrix&apos;s eigenvector.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La densité réduit maintenant la fécondité&#xa0;: Beverton-Holt avec a = 1. La population baisse, mais seulement jusqu’à N* = 2,2, où F* = 7,8125 donne λ = 1. Les proportions convergent vers le vecteur propre de cette matrice.</translation>
    </message>
    <message>
        <source>Ricker crowding with a = 1, beside Beverton-Holt. The path and N* differ. F* and the proportions do not, because only one fecundity gives λ = 1.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La densité-dépendance de Ricker avec a = 1, à côté de Beverton-Holt. La trajectoire et N* diffèrent. F* et les proportions, non, car une seule fécondité donne λ = 1.</translation>
    </message>
    <message>
        <source>The matrix at that equilibrium, which both kinds of crowding share. Only one cell has changed: with F* = 7.8125 in place of 25, it holds 7.8125 × 0.8 / 4 = 1.56 in place of 5.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La matrice à cet équilibre, commune aux deux formes de densité-dépendance. Une seule case a changé&#xa0;: avec F* = 7,8125 au lieu de 25, elle vaut 7,8125 × 0,8 / 4 = 1,56 au lieu de 5.</translation>
    </message>
    <message>
        <source>Its eigenvalues are 1, 0.316 ± 0.514i and −0.366. The first is exactly 1, on the circle, so the population just replaces itself. The others lie inside it, and fade.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Ses valeurs propres sont 1&#x202f;; 0,316 ± 0,514i et −0,366. La première vaut exactement 1, sur le cercle&#xa0;: la population se renouvelle tout juste. Les autres sont à l’intérieur, et s’amortissent.</translation>
    </message>
</context>
<context>
    <name>Example mealworm-worksheet</name>
    <message>
        <source>Mealworm worksheet</source>
        <extracomment>title
----------
lesson_title</extracomment>
        <translation>Fiche sur le ténébrion</translation>
    </message>
    <message>
        <source>From a life cycle to λ, elasticity and crowding. For a class, choose Lesson ▸ Save a student&apos;s copy.</source>
        <extracomment>notes</extracomment>
        <translation>Du cycle de vie à λ, à l’élasticité et à la densité-dépendance. Pour une classe, choisissez Leçon ▸ Enregistrer une copie étudiant.</translation>
    </message>
    <message>
        <source>Tenebrio molitor, after Bogri, Berrig &amp; Bolduan</source>
        <extracomment>source</extracomment>
        <translation>Tenebrio molitor, d’après Bogri, Berrig &amp; Bolduan</translation>
    </message>
    <message>
        <source>Survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Survie</translation>
    </message>
    <message>
        <source>Fecundity</source>
        <extracomment>parameters label</extracomment>
        <translation>Fécondité</translation>
    </message>
    <message>
        <source>Density</source>
        <extracomment>parameters label</extracomment>
        <translation>Densité</translation>
    </message>
    <message>
        <source>Eggs</source>
        <extracomment>stages name</extracomment>
        <translation>Œufs</translation>
    </message>
    <message>
        <source>Larvae</source>
        <extracomment>stages name</extracomment>
        <translation>Larves</translation>
    </message>
    <message>
        <source>Pupae</source>
        <extracomment>stages name</extracomment>
        <translation>Nymphes</translation>
    </message>
    <message>
        <source>Adults</source>
        <extracomment>stages name</extracomment>
        <translation>Adultes</translation>
    </message>
    <message>
        <source>Each arrow is one cell of the matrix. What can become of a larva in one step, and with what chances?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Chaque flèche est une case de la matrice. Que peut devenir une larve en un pas de temps, et avec quelles probabilités&#xa0;?</translation>
    </message>
    <message>
        <source>It stays a larva (0.667), becomes a pupa (0.133) or dies (0.2).</source>
        <extracomment>view answer</extracomment>
        <translation>Elle reste larve (0,667), devient nymphe (0,133) ou meurt (0,2).</translation>
    </message>
    <message>
        <source>Work out the first two steps by hand, then check them in the table. The population grows in the long run, so why does its total fall at first?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Calculez à la main les deux premiers pas, puis vérifiez-les dans le tableau. La population croît à long terme&#xa0;: pourquoi son effectif baisse-t-il d’abord&#xa0;?</translation>
    </message>
    <message>
        <source>First 80 larvae; then 53.3 larvae and 10.7 pupae. Nobody is born until there are adults.</source>
        <extracomment>view answer</extracomment>
        <translation>D’abord 80 larves, puis 53,3 larves et 10,7 nymphes. Aucune naissance tant qu’il n’y a pas d’adultes.</translation>
    </message>
    <message>
        <source>The pinned run began with eggs, and this one begins with adults. Will its proportions end anywhere else? Write your guess, go on to see the answer, and explain it.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La simulation épinglée partait d’œufs, celle-ci part d’adultes. Ses proportions finales seront-elles différentes&#xa0;? Notez votre pronostic, avancez pour voir le résultat, puis expliquez-le.</translation>
    </message>
    <message>
        <source>No. The stable distribution belongs to the matrix. The start decides only the first swings and the size.</source>
        <extracomment>view answer</extracomment>
        <translation>Non. La distribution stable ne dépend que de la matrice. L’état initial ne fixe que les premières oscillations et l’effectif.</translation>
    </message>
    <message>
        <source>A keeper wants a steady colony. Which survival gives it? Every cell holds s once: use that to find the same value from the first λ.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Un éleveur veut une colonie stationnaire. Quelle survie le permet&#xa0;? Chaque case contient s une fois&#xa0;: retrouvez ainsi la même valeur à partir du λ de départ.</translation>
    </message>
    <message>
        <source>0.675. λ is in proportion to s, so divide s by 1.185.</source>
        <extracomment>view answer</extracomment>
        <translation>0,675. λ est proportionnel à s&#xa0;: on divise donc s par 1,185.</translation>
    </message>
    <message>
        <source>Now steady it through fecundity. By what percentage must that fall, and by what percentage did survival?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Obtenez maintenant le même résultat par la fécondité. De quel pourcentage doit-elle baisser, et de quel pourcentage la survie avait-elle baissé&#xa0;?</translation>
    </message>
    <message>
        <source>Fecundity must fall by 69%, to 7.81. Survival had to fall by only 16%.</source>
        <extracomment>view answer</extracomment>
        <translation>La fécondité doit baisser de 69&#x202f;%, jusqu’à 7,81. Pour la survie, 16&#x202f;% suffisaient.</translation>
    </message>
    <message>
        <source>Which cell has the largest elasticity, and what is that of the births? Use the elasticities to explain your last two answers.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Quelle case a la plus forte élasticité, et quelle est celle des naissances&#xa0;? Expliquez par les élasticités vos deux dernières réponses.</translation>
    </message>
    <message>
        <source>Larvae staying larvae, with 0.204. Births have 0.158, and F acts on that cell alone, where s acts on all.</source>
        <extracomment>view answer</extracomment>
        <translation>Les larves qui restent larves, avec 0,204. Les naissances ont 0,158, et F n’agit que sur cette case, alors que s agit sur toutes.</translation>
    </message>
    <message>
        <source>Crowding now cuts births. Make the colony settle at the total that the goal names. How does N* depend on a, and what is the growth per step there?</source>
        <extracomment>lesson caption</extracomment>
        <translation>La densité réduit maintenant les naissances. Amenez la colonie à l’effectif d’équilibre demandé. Comment N* dépend-il de a, et quel y est le taux de croissance par pas&#xa0;?</translation>
    </message>
    <message>
        <source>Set a to 0.0044. N* is in inverse proportion to a, and at N* the population just replaces itself.</source>
        <extracomment>view answer</extracomment>
        <translation>Il faut régler a sur 0,0044. N* est inversement proportionnel à a, et à N* la population se renouvelle tout juste.</translation>
    </message>
</context>
<context>
    <name>Example patch-occupancy</name>
    <message>
        <source>Patches occupied</source>
        <extracomment>title</extracomment>
        <translation>Sites occupés</translation>
    </message>
    <message>
        <source>A species that lives in patches dies out while good habitat is still left. Occupied patches colonise empty ones at the rate c, and lose their population at the rate m.</source>
        <extracomment>notes</extracomment>
        <translation>Une espèce qui vit dans des sites dispersés s’éteint alors qu’il reste du bon habitat. Les sites occupés colonisent les sites vides au taux c, et perdent leur population au taux m.</translation>
    </message>
    <message>
        <source>Levins 1969, Bulletin of the Entomological Society of America 15: 237-240, with habitat loss as in Nee and May 1992. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Levins 1969, Bulletin of the Entomological Society of America 15: 237-240, avec la perte d’habitat de Nee et May 1992. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Habitat destroyed</source>
        <extracomment>parameters label</extracomment>
        <translation>Habitat détruit</translation>
    </message>
    <message>
        <source>Colonisation</source>
        <extracomment>parameters label</extracomment>
        <translation>Colonisation</translation>
    </message>
    <message>
        <source>Local extinction</source>
        <extracomment>parameters label</extracomment>
        <translation>Extinction locale</translation>
    </message>
    <message>
        <source>Share occupied</source>
        <extracomment>variables label</extracomment>
        <translation>Part occupée</translation>
    </message>
    <message>
        <source>How much habitat can be lost?</source>
        <extracomment>lesson_title</extracomment>
        <translation>Combien d’habitat peut-on perdre&#xa0;?</translation>
    </message>
    <message>
        <source>Every local population dies out in time, yet the species lasts. It settles in 60% of the patches, and the rest are empty.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Chaque population locale finit par s’éteindre, et pourtant l’espèce se maintient. Elle se stabilise dans 60&#xa0;% des sites, et les autres sont vides.</translation>
    </message>
    <message>
        <source>Destroy patches, with D = 0.3. The share that is occupied falls to 30%, and just as many good patches stay empty as before.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Détruisons des sites, avec D = 0,3. La part occupée tombe à 30&#xa0;%, et il reste autant de bons sites vides qu’avant.</translation>
    </message>
    <message>
        <source>The species is lost once 60% of the habitat is gone: as much as it occupied at first.</source>
        <extracomment>lesson caption</extracomment>
        <translation>L’espèce disparaît dès que 60&#xa0;% de l’habitat est détruit&#xa0;: autant qu’elle en occupait au départ.</translation>
    </message>
</context>
<context>
    <name>Example polar-bear</name>
    <message>
        <source>Polar bear</source>
        <extracomment>title</extracomment>
        <translation>Ours polaire</translation>
    </message>
    <message>
        <source>How often the sea ice is poor decides whether the bears increase or decline. The ice was good in 2001 to 2003 and poor in 2004 and 2005. Females only; the threshold of 100 is illustrative.</source>
        <extracomment>notes</extracomment>
        <translation>La fréquence des mauvaises années de banquise décide si les ours augmentent ou déclinent. La glace a été bonne de 2001 à 2003, et mauvaise en 2004 et 2005. Femelles seulement&#x202f;; le seuil de 100 est illustratif.</translation>
    </message>
    <message>
        <source>Southern Beaufort Sea: Hunter et al. 2010, as distributed with the R package popdemo; the start is scaled to 1,000</source>
        <extracomment>source</extracomment>
        <translation>Sud de la mer de Beaufort&#xa0;: Hunter et al. 2010, tel que distribué avec le package R popdemo&#x202f;; l’effectif initial est ramené à 1&#x202f;000</translation>
    </message>
    <message>
        <source>Years of poor ice</source>
        <extracomment>parameters label</extracomment>
        <translation>Années de mauvaise glace</translation>
    </message>
    <message>
        <source>Adult</source>
        <extracomment>stages name</extracomment>
        <translation>Adultes</translation>
    </message>
    <message>
        <source>With cubs</source>
        <extracomment>stages name</extracomment>
        <translation>Avec oursons</translation>
    </message>
    <message>
        <source>With yearlings</source>
        <extracomment>stages name</extracomment>
        <translation>Avec jeunes d’un an</translation>
    </message>
    <message>
        <source>Polar bears and sea ice</source>
        <extracomment>lesson_title</extracomment>
        <translation>Ours polaires et banquise</translation>
    </message>
    <message>
        <source>With good ice every year, a typical population grows by about 5% a year.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Avec une bonne glace chaque année, une population type croît d’environ 5&#x202f;% par an.</translation>
    </message>
    <message>
        <source>Now one year in five has poor ice. Four good years to each bad one: do the bears still increase?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Maintenant, la glace est mauvaise une année sur cinq. Quatre bonnes années pour une mauvaise&#xa0;: les ours augmentent-ils encore&#x202f;?</translation>
    </message>
    <message>
        <source>No: a typical population shrinks by about 1% a year.</source>
        <extracomment>view answer</extracomment>
        <translation>Non&#xa0;: une population type décroît d’environ 1&#x202f;% par an.</translation>
    </message>
    <message>
        <source>A typical run&apos;s growth falls to 1 when about one year in six is poor. The mean matrix would promise growth for a little longer.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La croissance d’une simulation type tombe à 1 quand environ une année sur six est mauvaise. La matrice moyenne promettrait la croissance un peu plus longtemps.</translation>
    </message>
    <message>
        <source>The same share of poor years, but now they come in spells: each year repeats the last with a chance of 0.7, or else is drawn anew. The runs fan out, and the risk rises.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La même part de mauvaises années, mais cette fois en séries&#xa0;: chaque année répète la précédente avec une probabilité de 0,7, sinon elle est tirée à nouveau. Les simulations se dispersent, et le risque augmente.</translation>
    </message>
    <message>
        <source>Follow one run. A poor year, like 2004 or 2005, takes a fifth to a quarter of the bears, and a good year gives back about a twentieth.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Suivez une simulation. Une mauvaise année, comme 2004 ou 2005, emporte un cinquième à un quart des ours, et une bonne année en rend environ un vingtième.</translation>
    </message>
</context>
<context>
    <name>Example predator-prey</name>
    <message>
        <source>Predator and prey</source>
        <extracomment>title</extracomment>
        <translation>Prédateur et proie</translation>
    </message>
    <message>
        <source>Prey and predators chase each other round the same loop for ever. Each start has its own closed orbit, so linearisation cannot classify the centre. Add a little crowding (l = m = 0.01) and the loops become a spiral; at l = 0.05 the prey are too few to feed any predators.</source>
        <extracomment>notes</extracomment>
        <translation>Proies et prédateurs se poursuivent sans fin sur la même boucle. Chaque état initial a sa propre orbite fermée&#xa0;: la linéarisation ne peut donc pas classer le centre. Ajoutez un peu de compétition (l = m = 0,01), et les boucles deviennent une spirale&#x202f;; à l = 0,05, les proies sont trop rares pour nourrir le moindre prédateur.</translation>
    </message>
    <message>
        <source>The Lotka-Volterra equations, with crowding. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Les équations de Lotka-Volterra, avec compétition intraspécifique. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Prey growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Croissance des proies</translation>
    </message>
    <message>
        <source>Predation rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de prédation</translation>
    </message>
    <message>
        <source>Predator births per prey</source>
        <extracomment>parameters label</extracomment>
        <translation>Prédateurs nés par proie</translation>
    </message>
    <message>
        <source>Predator deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité des prédateurs</translation>
    </message>
    <message>
        <source>Prey crowding</source>
        <extracomment>parameters label</extracomment>
        <translation>Compétition (proies)</translation>
    </message>
    <message>
        <source>Predator crowding</source>
        <extracomment>parameters label</extracomment>
        <translation>Compétition (prédateurs)</translation>
    </message>
    <message>
        <source>Prey</source>
        <extracomment>variables label</extracomment>
        <translation>Proies</translation>
    </message>
    <message>
        <source>Predators</source>
        <extracomment>variables label</extracomment>
        <translation>Prédateurs</translation>
    </message>
</context>
<context>
    <name>Example rabbits</name>
    <message>
        <source>Fibonacci&apos;s rabbits</source>
        <extracomment>title</extracomment>
        <translation>Les lapins de Fibonacci</translation>
    </message>
    <message>
        <source>Pairs that never die count out the Fibonacci numbers. Growth per step closes in on the golden ratio.</source>
        <extracomment>notes</extracomment>
        <translation>Des couples qui ne meurent jamais égrènent les nombres de Fibonacci. La croissance par pas converge vers le nombre d’or.</translation>
    </message>
    <message>
        <source>Leonardo of Pisa, Liber Abaci, 1202</source>
        <extracomment>source</extracomment>
        <translation>Léonard de Pise, Liber Abaci, 1202</translation>
    </message>
    <message>
        <source>Immature</source>
        <extracomment>stages name</extracomment>
        <translation>Immatures</translation>
    </message>
    <message>
        <source>Mature</source>
        <extracomment>stages name</extracomment>
        <translation>Matures</translation>
    </message>
    <message>
        <source>Fibonacci and the golden ratio</source>
        <extracomment>lesson_title</extracomment>
        <translation>Fibonacci et le nombre d’or</translation>
    </message>
    <message>
        <source>A young pair takes a month to mature. A mature pair never dies, and bears one new pair every month. How many pairs are there after a year?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Un jeune couple met un mois à devenir mature. Un couple mature ne meurt jamais, et engendre un nouveau couple chaque mois. Combien y a-t-il de couples au bout d’un an&#x202f;?</translation>
    </message>
    <message>
        <source>233 pairs. The next step counts them.</source>
        <extracomment>view answer</extracomment>
        <translation>233 couples. L’étape suivante les compte.</translation>
    </message>
    <message>
        <source>Follow the matrix one step at a time. Each total is the sum of the two before it: 1, 1, 2, 3, 5, 8… Press Play to go on to the twelfth month, and 233 pairs.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Suivez la matrice pas à pas. Chaque total est la somme des deux précédents&#xa0;: 1, 1, 2, 3, 5, 8… Appuyez sur Lecture pour aller jusqu’au douzième mois, et à 233 couples.</translation>
    </message>
    <message>
        <source>Divide each total by the one before. The ratios overshoot and undershoot, and close in on 1.618: the golden ratio.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Divisez chaque total par le précédent. Les rapports passent tour à tour au-dessus et en dessous, et convergent vers 1,618&#xa0;: le nombre d’or.</translation>
    </message>
    <message>
        <source>That number is the larger root of λ² = λ + 1. The other root, −0.618, is the zigzag: its term changes sign each month, and fades.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Ce nombre est la plus grande racine de λ² = λ + 1. L’autre racine, −0,618, est le zigzag&#xa0;: son terme change de signe chaque mois, et s’amortit.</translation>
    </message>
</context>
<context>
    <name>Example salmon</name>
    <message>
        <source>Salmon</source>
        <extracomment>title</extracomment>
        <translation>Saumon</translation>
    </message>
    <message>
        <source>Fish that breed once and die repeat a three-year cycle for ever. λ is 1, but the proportions never settle.</source>
        <extracomment>notes</extracomment>
        <translation>Des poissons qui se reproduisent une fois puis meurent répètent sans fin un cycle de trois ans. λ vaut 1, mais les proportions ne convergent jamais.</translation>
    </message>
    <message>
        <source>A classroom example with illustrative values</source>
        <extracomment>source
----------
model source</extracomment>
        <translation>Un exemple pédagogique, aux valeurs illustratives</translation>
    </message>
    <message>
        <source>Will the salmon settle?</source>
        <extracomment>lesson_title</extracomment>
        <translation>Le saumon se stabilisera-t-il&#x202f;?</translation>
    </message>
    <message>
        <source>These fish breed once, in their third year, and die: the life cycle is a single loop of three steps. λ is exactly 1. Will the counts level off?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Ces poissons se reproduisent une fois, dans leur troisième année, puis meurent&#xa0;: le cycle de vie est une seule boucle de trois pas. λ vaut exactement 1. Les effectifs vont-ils se stabiliser&#x202f;?</translation>
    </message>
    <message>
        <source>No: they go round in a cycle for ever.</source>
        <extracomment>view answer</extracomment>
        <translation>Non&#xa0;: ils suivent un cycle sans fin.</translation>
    </message>
    <message>
        <source>The three year-classes never mix, so each is a population of its own, and the pattern repeats every third year.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les trois cohortes ne se mélangent jamais&#xa0;: chacune est une population à part, et le motif se répète tous les trois ans.</translation>
    </message>
    <message>
        <source>All three eigenvalues have the same size. None dominates, so the term of the second never fades.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les trois valeurs propres ont le même module. Aucune ne domine&#xa0;: le terme de la deuxième ne s’amortit donc jamais.</translation>
    </message>
    <message>
        <source>Let some fish breed a year early. Loops of two and three steps mix the year-classes, and the waves die away.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Laissez quelques poissons se reproduire un an plus tôt. Des boucles de deux et de trois pas mélangent les cohortes, et les vagues s’amortissent.</translation>
    </message>
    <message>
        <source>Salmon that sometimes breed early</source>
        <extracomment>model title</extracomment>
        <translation>Saumon parfois précoce</translation>
    </message>
</context>
<context>
    <name>Example salmon-declining</name>
    <message>
        <source>Salmon in decline</source>
        <extracomment>title</extracomment>
        <translation>Saumon en déclin</translation>
    </message>
    <message>
        <source>A four-year cycle that shrinks each time round. The semi-log plot shows the steady fall beneath it.</source>
        <extracomment>notes</extracomment>
        <translation>Un cycle de quatre ans qui rétrécit à chaque tour. Le graphique semi-log montre la baisse régulière qui le sous-tend.</translation>
    </message>
    <message>
        <source>A classroom example with illustrative values</source>
        <extracomment>source</extracomment>
        <translation>Un exemple pédagogique, aux valeurs illustratives</translation>
    </message>
</context>
<context>
    <name>Example salmon-growing</name>
    <message>
        <source>Salmon on the rise</source>
        <extracomment>title</extracomment>
        <translation>Saumon en essor</translation>
    </message>
    <message>
        <source>Better survival makes the four-year cycle grow. It still never smooths out.</source>
        <extracomment>notes</extracomment>
        <translation>Une meilleure survie fait croître le cycle de quatre ans. Il ne se lisse toujours pas.</translation>
    </message>
    <message>
        <source>A classroom example with illustrative values</source>
        <extracomment>source</extracomment>
        <translation>Un exemple pédagogique, aux valeurs illustratives</translation>
    </message>
</context>
<context>
    <name>Example sheep</name>
    <message>
        <source>New Zealand sheep</source>
        <extracomment>title</extracomment>
        <translation>Moutons néo-zélandais</translation>
    </message>
    <message>
        <source>A life table of twelve ages. An even start becomes a pyramid within ten years.</source>
        <extracomment>notes</extracomment>
        <translation>Une table de vie à douze âges. Une distribution initiale uniforme devient une pyramide en moins de dix ans.</translation>
    </message>
    <message>
        <source>Harvesting a flock</source>
        <extracomment>lesson_title</extracomment>
        <translation>Exploiter un troupeau</translation>
    </message>
    <message>
        <source>Left alone, the flock grows by 17.6% a year. Now 30% of the lambs go to market each year. Does it still grow?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Livré à lui-même, le troupeau croît de 17,6&#x202f;% par an. Maintenant, 30&#x202f;% des agnelles sont vendues chaque année. Croît-il encore&#x202f;?</translation>
    </message>
    <message>
        <source>Yes, though more slowly.</source>
        <extracomment>view answer</extracomment>
        <translation>Oui, mais plus lentement.</translation>
    </message>
    <message>
        <source>λ stays above 1 until 60% of the lambs are taken. That is 1 − 1/R0: a ewe lamb leaves 2.5 daughters, and only one is needed.</source>
        <extracomment>lesson caption</extracomment>
        <translation>λ reste supérieur à 1 jusqu’à ce que 60&#x202f;% des agnelles soient prélevées. C’est 1 − 1/R0&#xa0;: une agnelle laisse 2,5 filles, et il n’en faut qu’une.</translation>
    </message>
    <message>
        <source>Now the pasture is limited. The more is taken, the smaller the flock, so the yield peaks: at 49 lambs a year, with a harvest of 37%.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Le pâturage est maintenant limité. Plus on prélève, plus le troupeau est petit&#xa0;: le rendement passe donc par un maximum, de 49 agnelles par an, pour un prélèvement de 37&#x202f;%.</translation>
    </message>
    <message>
        <source>A fixed quota is less forgiving than a share. At 45 lambs a year the flock settles. Drag the quota past 49, and it has no equilibrium left.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Un quota fixe pardonne moins qu’une proportion. À 45 agnelles par an, le troupeau se stabilise. Faites glisser le quota au-delà de 49, et il n’a plus d’équilibre.</translation>
    </message>
    <message>
        <source>Caughley 1967, Ecology 48: 834–839, as quoted in a Duke University course. We have not seen the paper.</source>
        <extracomment>source</extracomment>
        <translation>Caughley 1967, Ecology 48&#xa0;: 834–839, cité dans un cours de l’université Duke. Nous n’avons pas vu l’article.</translation>
    </message>
</context>
<context>
    <name>Example sir</name>
    <message>
        <source>An epidemic</source>
        <extracomment>title</extracomment>
        <translation>Une épidémie</translation>
    </message>
    <message>
        <source>An epidemic ends before everyone has been ill, and vaccines can stop it from starting. R0 is how many people each case infects while all are susceptible.</source>
        <extracomment>notes</extracomment>
        <translation>Une épidémie prend fin avant que tous aient été malades, et la vaccination peut l’empêcher de démarrer. R0 est le nombre de personnes que chaque cas infecte quand toutes sont sensibles.</translation>
    </message>
    <message>
        <source>Kermack and McKendrick 1927, Proceedings of the Royal Society A 115: 700-721. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Kermack et McKendrick 1927, Proceedings of the Royal Society A 115: 700-721. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Share vaccinated</source>
        <extracomment>parameters label</extracomment>
        <translation>Part vaccinée</translation>
    </message>
    <message>
        <source>Cases from each case</source>
        <extracomment>parameters label</extracomment>
        <translation>Cas causés par cas</translation>
    </message>
    <message>
        <source>Days infectious</source>
        <extracomment>parameters label</extracomment>
        <translation>Jours de contagion</translation>
    </message>
    <message>
        <source>Susceptible</source>
        <extracomment>variables label</extracomment>
        <translation>Sensibles</translation>
    </message>
    <message>
        <source>Infectious</source>
        <extracomment>variables label</extracomment>
        <translation>Contagieux</translation>
    </message>
    <message>
        <source>Immune</source>
        <extracomment>variables label</extracomment>
        <translation>Immunisés</translation>
    </message>
    <message>
        <source>R0 and herd immunity</source>
        <extracomment>lesson_title</extracomment>
        <translation>R0 et immunité collective</translation>
    </message>
    <message>
        <source>With R0 = 3, cases rise until only a third of the people are susceptible. The epidemic then fades, and 6% are never infected.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Avec R0 = 3, les cas augmentent jusqu’à ce qu’un tiers seulement des gens restent sensibles. L’épidémie s’éteint ensuite, et 6&#xa0;% ne sont jamais infectés.</translation>
    </message>
    <message>
        <source>Vaccinate at the start, with v = 0.4. The peak comes later, and falls from 301 cases to 71.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Vaccinons au départ, avec v = 0,4. Le pic arrive plus tard, et passe de 301 cas à 71.</translation>
    </message>
    <message>
        <source>Once the vaccinated share passes 1 − 1/R0, each case causes less than one more. At v = 0.7 there is no epidemic, even among those who are not vaccinated.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Dès que la part vaccinée dépasse 1 − 1/R0, chaque cas en cause moins d’un autre. À v = 0,7, il n’y a pas d’épidémie, même chez les non-vaccinés.</translation>
    </message>
</context>
<context>
    <name>Example source-sink</name>
    <message>
        <source>Source and sink</source>
        <extracomment>title</extracomment>
        <translation>Source et puits</translation>
    </message>
    <message>
        <source>Most of a population can live where it could not last alone. Good habitat has K breeding sites, and the birds that find none breed in poor habitat. They are counted after breeding.</source>
        <extracomment>notes</extracomment>
        <translation>La majeure partie d’une population peut vivre là où elle ne se maintiendrait pas seule. Le bon habitat a K sites de nidification, et les oiseaux qui n’en trouvent pas nichent dans le mauvais. Ils sont comptés après la reproduction.</translation>
    </message>
    <message>
        <source>After Pulliam 1988, American Naturalist 132: 652-661. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>D’après Pulliam 1988, American Naturalist 132: 652-661. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Good sites</source>
        <extracomment>parameters label</extracomment>
        <translation>Bons sites</translation>
    </message>
    <message>
        <source>Young in good habitat</source>
        <extracomment>parameters label</extracomment>
        <translation>Jeunes, bon habitat</translation>
    </message>
    <message>
        <source>Young in poor habitat</source>
        <extracomment>parameters label</extracomment>
        <translation>Jeunes, mauvais habitat</translation>
    </message>
    <message>
        <source>Adult survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Survie des adultes</translation>
    </message>
    <message>
        <source>Survival of the young</source>
        <extracomment>parameters label</extracomment>
        <translation>Survie des jeunes</translation>
    </message>
    <message>
        <source>Good habitat</source>
        <extracomment>stages name</extracomment>
        <translation>Bon habitat</translation>
    </message>
    <message>
        <source>Poor habitat</source>
        <extracomment>stages name</extracomment>
        <translation>Mauvais habitat</translation>
    </message>
    <message>
        <source>Where the birds are, and where they come from</source>
        <extracomment>lesson_title</extracomment>
        <translation>Où sont les oiseaux, et d’où ils viennent</translation>
    </message>
    <message>
        <source>In good habitat the birds multiply by 1.3 a year, and in poor habitat by 0.9. The good sites fill first, and then the surplus spills over.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les effectifs sont multipliés par 1,3 chaque année dans le bon habitat, et par 0,9 dans le mauvais. Les bons sites se remplissent d’abord, puis le surplus déborde.</translation>
    </message>
    <message>
        <source>In the end the sink holds 270 birds, and the source only 130. A survey would take the poor habitat for the one to protect.</source>
        <extracomment>lesson caption</extracomment>
        <translation>À la fin, le puits abrite 270 oiseaux, et la source 130 seulement. Un recensement ferait prendre le mauvais habitat pour celui qu’il faut protéger.</translation>
    </message>
    <message>
        <source>Now lose half of the good sites. The sink is untouched, yet it falls to 135: its birds all came from the source.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Supprimons la moitié des bons sites. Le puits est intact, et pourtant il tombe à 135&#xa0;: tous ses oiseaux venaient de la source.</translation>
    </message>
</context>
<context>
    <name>Example spotted-owl</name>
    <message>
        <source>Northern spotted owl</source>
        <extracomment>title</extracomment>
        <translation>Chouette tachetée du Nord</translation>
    </message>
    <message>
        <source>A slow decline that better juvenile survival would reverse. Try 0.30.</source>
        <extracomment>notes</extracomment>
        <translation>Un lent déclin, qu’une meilleure survie des juvéniles inverserait. Essayez 0,30.</translation>
    </message>
    <message>
        <source>First-year survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Survie de première année</translation>
    </message>
    <message>
        <source>Juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Juvéniles</translation>
    </message>
    <message>
        <source>Subadults</source>
        <extracomment>stages name</extracomment>
        <translation>Subadultes</translation>
    </message>
    <message>
        <source>Adults</source>
        <extracomment>stages name</extracomment>
        <translation>Adultes</translation>
    </message>
    <message>
        <source>Saving the spotted owl</source>
        <extracomment>lesson_title</extracomment>
        <translation>Sauver la chouette tachetée</translation>
    </message>
    <message>
        <source>Adults live long, but only 18% of juveniles find a territory and survive. λ is 0.984: a slow slide to extinction.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Les adultes vivent longtemps, mais seuls 18&#x202f;% des juvéniles trouvent un territoire et survivent. λ vaut 0,984&#xa0;: un lent déclin vers l’extinction.</translation>
    </message>
    <message>
        <source>With enough old forest for 30% of juveniles, the decline turns into slow growth. Drag first-year survival to see how thin the margin is.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Avec assez de forêt ancienne pour 30&#x202f;% des juvéniles, le déclin devient une lente croissance. Faites glisser la survie de première année pour voir combien la marge est mince.</translation>
    </message>
    <message>
        <source>Or leave the forest as it is, and release 50 juveniles a year. λ is still 0.984, but the owls settle at 557, for as long as the releases go on.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Ou bien laissez la forêt telle quelle, et lâchez 50 juvéniles par an. λ vaut toujours 0,984, mais les chouettes se stabilisent à 557, tant que durent les lâchers.</translation>
    </message>
    <message>
        <source>A textbook matrix, credited to Lamberson et al. We have not checked its rates against their work.</source>
        <extracomment>source</extracomment>
        <translation>Une matrice de manuel, attribuée à Lamberson et al. Nous n’avons pas vérifié ses taux dans leurs travaux.</translation>
    </message>
    <message>
        <source>λ depends most on adult survival. That is 0.94 already, yet there is room enough: λ crosses 1 at 0.958. It would take 30% fewer deaths among adults.</source>
        <extracomment>lesson caption</extracomment>
        <translation>λ dépend surtout de la survie des adultes. Elle vaut déjà 0,94, mais la marge suffit&#xa0;: λ franchit 1 à 0,958. Il faudrait 30&#x202f;% de morts en moins chez les adultes.</translation>
    </message>
    <message>
        <source>Juvenile survival has more room, and needs more: λ crosses 1 when it reaches 0.256.</source>
        <extracomment>lesson caption</extracomment>
        <translation>La survie des juvéniles a plus de marge, et il lui en faut plus&#xa0;: λ franchit 1 quand elle atteint 0,256.</translation>
    </message>
</context>
<context>
    <name>Example teasel</name>
    <message>
        <source>Teasel</source>
        <extracomment>title</extracomment>
        <translation>Cardère</translation>
    </message>
    <message>
        <source>A plant whose offspring start in four different stages. Some course notes print 0 for small_to_large, which gives λ = 2.322.</source>
        <extracomment>notes</extracomment>
        <translation>Une plante dont les descendants débutent dans quatre stades différents. Certains cours donnent 0 pour small_to_large, d’où λ = 2,322.</translation>
    </message>
    <message>
        <source>Werner &amp; Caswell 1977</source>
        <extracomment>source</extracomment>
        <translation>Werner &amp; Caswell 1977</translation>
    </message>
    <message>
        <source>Seeds 1</source>
        <extracomment>stages name</extracomment>
        <translation>Graines 1</translation>
    </message>
    <message>
        <source>Seeds 2</source>
        <extracomment>stages name</extracomment>
        <translation>Graines 2</translation>
    </message>
    <message>
        <source>Small</source>
        <extracomment>stages name</extracomment>
        <translation>Petites</translation>
    </message>
    <message>
        <source>Medium</source>
        <extracomment>stages name</extracomment>
        <translation>Moyennes</translation>
    </message>
    <message>
        <source>Large</source>
        <extracomment>stages name</extracomment>
        <translation>Grandes</translation>
    </message>
    <message>
        <source>Flowering</source>
        <extracomment>stages name</extracomment>
        <translation>En fleur</translation>
    </message>
</context>
<context>
    <name>Example three-ages</name>
    <message>
        <source>Three ages</source>
        <extracomment>title</extracomment>
        <translation>Trois âges</translation>
    </message>
    <message>
        <source>A Leslie matrix small enough to solve by hand. λ is exactly 2, and the ages settle at 12 : 3 : 1.</source>
        <extracomment>notes</extracomment>
        <translation>Une matrice de Leslie assez petite pour être résolue à la main. λ vaut exactement 2, et les âges convergent vers 12&#xa0;: 3&#xa0;: 1.</translation>
    </message>
    <message>
        <source>A classroom example with illustrative values</source>
        <extracomment>source</extracomment>
        <translation>Un exemple pédagogique, aux valeurs illustratives</translation>
    </message>
</context>
<context>
    <name>Example toxic-waste</name>
    <message>
        <source>Poisoned by waste</source>
        <extracomment>title</extracomment>
        <translation>Intoxication par les déchets</translation>
    </message>
    <message>
        <source>A population limited by its own waste overshoots before it settles. The waste takes time to build up and to clear. The approach is a spiral while delta &lt; 4(alpha - beta): try delta = 5.</source>
        <extracomment>notes</extracomment>
        <translation>Une population limitée par ses propres déchets dépasse son équilibre avant de s’y fixer. Les déchets mettent du temps à s’accumuler et à disparaître. L’approche se fait en spirale tant que delta &lt; 4(alpha - beta)&#xa0;: essayez delta = 5.</translation>
    </message>
    <message>
        <source>A classroom model of self-poisoning. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Un modèle pédagogique d’auto-intoxication. Les valeurs sont illustratives.</translation>
    </message>
    <message>
        <source>Birth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Natalité</translation>
    </message>
    <message>
        <source>Death rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité</translation>
    </message>
    <message>
        <source>Toxicity</source>
        <extracomment>parameters label</extracomment>
        <translation>Toxicité</translation>
    </message>
    <message>
        <source>Waste made</source>
        <extracomment>parameters label</extracomment>
        <translation>Déchets produits</translation>
    </message>
    <message>
        <source>Waste cleared</source>
        <extracomment>parameters label</extracomment>
        <translation>Déchets éliminés</translation>
    </message>
    <message>
        <source>Population</source>
        <extracomment>variables label</extracomment>
        <translation>Population</translation>
    </message>
    <message>
        <source>Waste</source>
        <extracomment>variables label</extracomment>
        <translation>Déchets</translation>
    </message>
</context>
<context>
    <name>Example tumour</name>
    <message>
        <source>Tumour and immune cells</source>
        <extracomment>title</extracomment>
        <translation>Tumeur et cellules immunitaires</translation>
    </message>
    <message>
        <source>After Das et al. 2018.</source>
        <extracomment>source</extracomment>
        <translation>D’après Das et al. 2018.</translation>
    </message>
    <message>
        <source>Tumour growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Croissance tumorale</translation>
    </message>
    <message>
        <source>Hunter recruitment</source>
        <extracomment>parameters label</extracomment>
        <translation>Recrutement des tueuses</translation>
    </message>
    <message>
        <source>Hunter deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité des tueuses</translation>
    </message>
    <message>
        <source>Resting cell growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Croissance (au repos)</translation>
    </message>
    <message>
        <source>Resting cells recruited</source>
        <extracomment>parameters label</extracomment>
        <translation>Cellules au repos recrutées</translation>
    </message>
    <message>
        <source>Resting cell deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité (au repos)</translation>
    </message>
    <message>
        <source>Tumour killed by hunters</source>
        <extracomment>parameters label</extracomment>
        <translation>Lyse par les tueuses</translation>
    </message>
    <message>
        <source>Tumour deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalité tumorale</translation>
    </message>
    <message>
        <source>Hunters killed by tumour</source>
        <extracomment>parameters label</extracomment>
        <translation>Inactivation des tueuses</translation>
    </message>
    <message>
        <source>Resting cells killed</source>
        <extracomment>parameters label</extracomment>
        <translation>Cellules au repos tuées</translation>
    </message>
    <message>
        <source>Tumour</source>
        <extracomment>variables label</extracomment>
        <translation>Tumeur</translation>
    </message>
    <message>
        <source>Hunting cells</source>
        <extracomment>variables label</extracomment>
        <translation>Cellules tueuses</translation>
    </message>
    <message>
        <source>Resting cells</source>
        <extracomment>variables label</extracomment>
        <translation>Cellules au repos</translation>
    </message>
    <message>
        <source>The same tumour can be held small or escape, depending on the start. There are two stable states. From this start the hunting cells die out; start them at 5, with the tumour at 0.2 and the resting cells at 0.3, and they keep it down.</source>
        <extracomment>notes</extracomment>
        <translation>La même tumeur peut être contenue ou échapper au système immunitaire, selon l’état initial. Il y a deux états stables. Depuis cet état initial, les cellules tueuses s’éteignent&#x202f;; faites-les partir de 5, avec la tumeur à 0,2 et les cellules au repos à 0,3, et elles la contiennent.</translation>
    </message>
</context>
<context>
    <name>Example two-ages</name>
    <message>
        <source>Two ages</source>
        <extracomment>title</extracomment>
        <translation>Deux âges</translation>
    </message>
    <message>
        <source>Does doubling fecundity double λ? Pin the model, then drag fecundity to 2.</source>
        <extracomment>notes</extracomment>
        <translation>Doubler la fécondité double-t-il λ&#x202f;? Épinglez le modèle, puis faites glisser la fécondité à 2.</translation>
    </message>
    <message>
        <source>A classroom example with illustrative values</source>
        <extracomment>source
----------
model source</extracomment>
        <translation>Un exemple pédagogique, aux valeurs illustratives</translation>
    </message>
    <message>
        <source>Doubled or delayed fecundity</source>
        <extracomment>lesson_title</extracomment>
        <translation>Fécondité doublée ou retardée</translation>
    </message>
    <message>
        <source>Each age bears one offspring, and three in four survive their first year. The population grows by λ = 1.5 a year.</source>
        <extracomment>lesson caption</extracomment>
        <translation>À chaque âge, un individu a un descendant, et trois individus sur quatre survivent à leur première année. La population est multipliée par λ = 1,5 chaque année.</translation>
    </message>
    <message>
        <source>Now double every fecundity. Will λ double to 3?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Doublez maintenant toutes les fécondités. λ va-t-il doubler, et passer à 3&#x202f;?</translation>
    </message>
    <message>
        <source>No: it reaches 2.58.</source>
        <extracomment>view answer</extracomment>
        <translation>Non&#xa0;: il atteint 2,58.</translation>
    </message>
    <message>
        <source>R0 doubles, from 1.75 to 3.5, but λ only reaches 2.58. λ would double only if every cell did, and survival has not changed.</source>
        <extracomment>lesson caption</extracomment>
        <translation>R0 double, de 1,75 à 3,5, mais λ n’atteint que 2,58. λ ne doublerait que si toutes les cases doublaient, or la survie n’a pas changé.</translation>
    </message>
    <message>
        <source>Keep the first fecundities, but breed one year later. R0 is 1.75 again, yet λ falls to 1.26: late offspring compound less often.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Gardez les fécondités initiales, mais retardez la reproduction d’un an. R0 vaut de nouveau 1,75, et pourtant λ tombe à 1,26&#xa0;: avec des descendants tardifs, l’effet multiplicatif joue moins souvent.</translation>
    </message>
    <message>
        <source>Delayed breeding</source>
        <extracomment>model title</extracomment>
        <translation>Reproduction retardée</translation>
    </message>
    <message>
        <source>The same offspring as in Two ages, born a year later. R0 is unchanged, yet growth is slower.</source>
        <extracomment>model notes</extracomment>
        <translation>Les mêmes descendants que dans Deux âges, nés un an plus tard. R0 ne change pas, et pourtant la croissance est plus lente.</translation>
    </message>
</context>
<context>
    <name>Example venezuela</name>
    <message>
        <source>Venezuela, 1965</source>
        <extracomment>title</extracomment>
        <translation>Venezuela, 1965</translation>
    </message>
    <message>
        <source>A young population goes on growing long after its fertility falls to replacement. Women only, in classes and steps of five years.</source>
        <extracomment>notes</extracomment>
        <translation>Une population jeune continue de croître longtemps après que sa fécondité est tombée au seuil de renouvellement. Femmes seulement, par classes et pas de cinq ans.</translation>
    </message>
    <message>
        <source>Counts from Goodman, Keyfitz &amp; Pullum 1974, as distributed with the R package demogR; rates by the abridged life table, with 1.05 boys to a girl</source>
        <extracomment>source</extracomment>
        <translation>Effectifs de Goodman, Keyfitz &amp; Pullum 1974, tels que distribués avec le package R demogR&#x202f;; taux d’après la table de mortalité abrégée, avec 1,05 garçon pour une fille</translation>
    </message>
    <message>
        <source>Population momentum</source>
        <extracomment>lesson_title</extracomment>
        <translation>L’élan démographique</translation>
    </message>
    <message>
        <source>In 1965 a newborn girl could expect 2.82 daughters, and the population was set to double every 18 years. Its pyramid is broad: 45% are under 15.</source>
        <extracomment>lesson caption</extracomment>
        <translation>En 1965, une fille pouvait à sa naissance espérer avoir 2,82 filles, et la population était partie pour doubler tous les 18 ans. Sa pyramide est large&#xa0;: 45&#x202f;% ont moins de 15 ans.</translation>
    </message>
    <message>
        <source>Suppose that fertility had fallen at once to replacement: every birth rate divided by 2.82, so that λ is 1. What happens to the 4.3 million girls and women?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Supposons que la fécondité soit tombée d’un coup au seuil de renouvellement&#xa0;: tous les taux de fécondité divisés par 2,82, de sorte que λ vaille 1. Que deviennent les 4,3 millions de filles et de femmes&#x202f;?</translation>
    </message>
    <message>
        <source>They go on growing, to 7.3 million.</source>
        <extracomment>view answer</extracomment>
        <translation>Leur nombre continue de croître, jusqu’à 7,3 millions.</translation>
    </message>
    <message>
        <source>They still grow by 71%, over about 60 years. This is momentum: the many girls already born have yet to become mothers.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Leur nombre croît encore de 71&#x202f;%, en 60 ans environ. C’est l’élan démographique&#xa0;: les nombreuses filles déjà nées ne sont pas encore mères.</translation>
    </message>
    <message>
        <source>Press Play, and watch the pyramid fill out into a column. The share of children falls, as the large young classes grow old.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Appuyez sur Lecture, et regardez la pyramide s’étoffer en colonne. La part des enfants baisse à mesure que les grandes classes jeunes vieillissent.</translation>
    </message>
</context>
<context>
    <name>Example zombies</name>
    <message>
        <source>Zombie outbreak</source>
        <extracomment>title</extracomment>
        <translation>Épidémie de zombies</translation>
    </message>
    <message>
        <source>One zombie is enough when bites outpace the defence. Raise alpha above beta and the outbreak fizzles, for now: the dead still rise. Any number of zombies, with nobody left to bite or to rise, is an equilibrium.</source>
        <extracomment>notes</extracomment>
        <translation>Un seul zombie suffit quand les morsures vont plus vite que la défense. Portez alpha au-dessus de beta, et l’épidémie fait long feu, pour l’instant&#xa0;: les morts se relèvent toujours. Tout nombre de zombies, sans plus personne à mordre ni à relever, est un équilibre.</translation>
    </message>
    <message>
        <source>Munz et al. 2009, with births balancing deaths.</source>
        <extracomment>source</extracomment>
        <translation>Munz et al. 2009, les naissances compensant les décès.</translation>
    </message>
    <message>
        <source>Zombies destroyed</source>
        <extracomment>parameters label</extracomment>
        <translation>Zombies détruits</translation>
    </message>
    <message>
        <source>Bite rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de morsure</translation>
    </message>
    <message>
        <source>Dead rising</source>
        <extracomment>parameters label</extracomment>
        <translation>Réveil des morts</translation>
    </message>
    <message>
        <source>Natural deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Morts naturelles</translation>
    </message>
    <message>
        <source>Humans</source>
        <extracomment>variables label</extracomment>
        <translation>Humains</translation>
    </message>
    <message>
        <source>Zombies</source>
        <extracomment>variables label</extracomment>
        <translation>Zombies</translation>
    </message>
    <message>
        <source>Removed</source>
        <extracomment>variables label</extracomment>
        <translation>Retirés</translation>
    </message>
</context>
<context>
    <name>Example zombies-cure</name>
    <message>
        <source>A cure for zombies</source>
        <extracomment>title</extracomment>
        <translation>Un remède contre les zombies</translation>
    </message>
    <message>
        <source>A cure that gives no immunity saves only a few. Cured zombies can be bitten again, so the humans settle near c/beta, about 53. Double c and about twice as many live.</source>
        <extracomment>notes</extracomment>
        <translation>Un remède qui n’immunise pas ne sauve que peu de monde. Les zombies guéris peuvent être mordus de nouveau&#xa0;: les humains se stabilisent donc près de c/beta, soit environ 53. Doublez c, et il en survit environ deux fois plus.</translation>
    </message>
    <message>
        <source>After Munz et al. 2009, with births balancing deaths. The values of rho and c are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>D’après Munz et al. 2009, les naissances compensant les décès. Les valeurs de rho et de c sont illustratives.</translation>
    </message>
    <message>
        <source>Cure rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de guérison</translation>
    </message>
    <message>
        <source>Zombies destroyed</source>
        <extracomment>parameters label</extracomment>
        <translation>Zombies détruits</translation>
    </message>
    <message>
        <source>Bite rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de morsure</translation>
    </message>
    <message>
        <source>Dead rising</source>
        <extracomment>parameters label</extracomment>
        <translation>Réveil des morts</translation>
    </message>
    <message>
        <source>Natural deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Morts naturelles</translation>
    </message>
    <message>
        <source>Bitten turning zombie</source>
        <extracomment>parameters label</extracomment>
        <translation>Mordus zombifiés</translation>
    </message>
    <message>
        <source>Humans</source>
        <extracomment>variables label</extracomment>
        <translation>Humains</translation>
    </message>
    <message>
        <source>Bitten</source>
        <extracomment>variables label</extracomment>
        <translation>Mordus</translation>
    </message>
    <message>
        <source>Zombies</source>
        <extracomment>variables label</extracomment>
        <translation>Zombies</translation>
    </message>
    <message>
        <source>Removed</source>
        <extracomment>variables label</extracomment>
        <translation>Retirés</translation>
    </message>
</context>
<context>
    <name>Example zombies-latent</name>
    <message>
        <source>Zombies with a latent stage</source>
        <extracomment>title</extracomment>
        <translation>Zombies avec phase de latence</translation>
    </message>
    <message>
        <source>A delay between the bite and the turning only puts off the end. The bitten turn at rate rho. Lower it and the collapse comes later, but it still comes.</source>
        <extracomment>notes</extracomment>
        <translation>Un délai entre la morsure et la transformation ne fait que retarder la fin. Les mordus se transforment au taux rho. Abaissez-le&#xa0;: l’effondrement vient plus tard, mais il vient.</translation>
    </message>
    <message>
        <source>After Munz et al. 2009, with births balancing deaths. The value of rho is illustrative.</source>
        <extracomment>source</extracomment>
        <translation>D’après Munz et al. 2009, les naissances compensant les décès. La valeur de rho est illustrative.</translation>
    </message>
    <message>
        <source>Zombies destroyed</source>
        <extracomment>parameters label</extracomment>
        <translation>Zombies détruits</translation>
    </message>
    <message>
        <source>Bite rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de morsure</translation>
    </message>
    <message>
        <source>Dead rising</source>
        <extracomment>parameters label</extracomment>
        <translation>Réveil des morts</translation>
    </message>
    <message>
        <source>Natural deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Morts naturelles</translation>
    </message>
    <message>
        <source>Bitten turning zombie</source>
        <extracomment>parameters label</extracomment>
        <translation>Mordus zombifiés</translation>
    </message>
    <message>
        <source>Humans</source>
        <extracomment>variables label</extracomment>
        <translation>Humains</translation>
    </message>
    <message>
        <source>Bitten</source>
        <extracomment>variables label</extracomment>
        <translation>Mordus</translation>
    </message>
    <message>
        <source>Zombies</source>
        <extracomment>variables label</extracomment>
        <translation>Zombies</translation>
    </message>
    <message>
        <source>Removed</source>
        <extracomment>variables label</extracomment>
        <translation>Retirés</translation>
    </message>
</context>
<context>
    <name>Example zombies-quarantine</name>
    <message>
        <source>Zombies in quarantine</source>
        <extracomment>title</extracomment>
        <translation>Zombies en quarantaine</translation>
    </message>
    <message>
        <source>Quarantine buys time, and enough of it holds the outbreak back. The bitten are taken in at rate kappa and zombies at rate sigma. Set both to 0 and half the humans are gone in four days, not fifteen; set sigma to 1 and most see out the month.</source>
        <extracomment>notes</extracomment>
        <translation>La quarantaine fait gagner du temps et, à dose suffisante, contient l’épidémie. Les mordus sont isolés au taux kappa et les zombies au taux sigma. Mettez les deux à 0&#xa0;: la moitié des humains disparaît en quatre jours, au lieu de quinze&#x202f;; mettez sigma à 1, et la plupart passent le mois.</translation>
    </message>
    <message>
        <source>After Munz et al. 2009, with births balancing deaths. The values of rho, kappa, sigma and gamma are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>D’après Munz et al. 2009, les naissances compensant les décès. Les valeurs de rho, kappa, sigma et gamma sont illustratives.</translation>
    </message>
    <message>
        <source>Bitten taken in</source>
        <extracomment>parameters label</extracomment>
        <translation>Mordus isolés</translation>
    </message>
    <message>
        <source>Zombies taken in</source>
        <extracomment>parameters label</extracomment>
        <translation>Zombies isolés</translation>
    </message>
    <message>
        <source>Quarantine deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Morts en quarantaine</translation>
    </message>
    <message>
        <source>Zombies destroyed</source>
        <extracomment>parameters label</extracomment>
        <translation>Zombies détruits</translation>
    </message>
    <message>
        <source>Bite rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de morsure</translation>
    </message>
    <message>
        <source>Dead rising</source>
        <extracomment>parameters label</extracomment>
        <translation>Réveil des morts</translation>
    </message>
    <message>
        <source>Natural deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Morts naturelles</translation>
    </message>
    <message>
        <source>Bitten turning zombie</source>
        <extracomment>parameters label</extracomment>
        <translation>Mordus zombifiés</translation>
    </message>
    <message>
        <source>Humans</source>
        <extracomment>variables label</extracomment>
        <translation>Humains</translation>
    </message>
    <message>
        <source>Bitten</source>
        <extracomment>variables label</extracomment>
        <translation>Mordus</translation>
    </message>
    <message>
        <source>Zombies</source>
        <extracomment>variables label</extracomment>
        <translation>Zombies</translation>
    </message>
    <message>
        <source>Removed</source>
        <extracomment>variables label</extracomment>
        <translation>Retirés</translation>
    </message>
    <message>
        <source>Quarantined</source>
        <extracomment>variables label</extracomment>
        <translation>En quarantaine</translation>
    </message>
</context>
<context>
    <name>Example zombies-strikes</name>
    <message>
        <source>Striking back at zombies</source>
        <extracomment>title</extracomment>
        <translation>Riposte contre les zombies</translation>
    </message>
    <message>
        <source>Four ever harder strikes clear the zombies while humans remain. They remove 25, 50, 75 and 100% of the zombies, two and a half days apart. About 190 humans live, against 40 without strikes. Raise beta and the same strikes come too late.</source>
        <extracomment>notes</extracomment>
        <translation>Quatre frappes de plus en plus dures éliminent les zombies tant qu’il reste des humains. Elles en retirent 25, 50, 75 et 100&#x202f;%, à deux jours et demi d’intervalle. Environ 190 humains survivent, contre 40 sans frappes. Augmentez beta, et les mêmes frappes arrivent trop tard.</translation>
    </message>
    <message>
        <source>After Munz et al. 2009, with births balancing deaths. The bite rate and the start are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>D’après Munz et al. 2009, les naissances compensant les décès. Le taux de morsure et l’état initial sont illustratifs.</translation>
    </message>
    <message>
        <source>Zombies destroyed</source>
        <extracomment>parameters label</extracomment>
        <translation>Zombies détruits</translation>
    </message>
    <message>
        <source>Bite rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taux de morsure</translation>
    </message>
    <message>
        <source>Dead rising</source>
        <extracomment>parameters label</extracomment>
        <translation>Réveil des morts</translation>
    </message>
    <message>
        <source>Natural deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Morts naturelles</translation>
    </message>
    <message>
        <source>Humans</source>
        <extracomment>variables label</extracomment>
        <translation>Humains</translation>
    </message>
    <message>
        <source>Zombies</source>
        <extracomment>variables label</extracomment>
        <translation>Zombies</translation>
    </message>
    <message>
        <source>Removed</source>
        <extracomment>variables label</extracomment>
        <translation>Retirés</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Disease</source>
        <extracomment>subject</extracomment>
        <translation>Maladies</translation>
    </message>
    <message>
        <source>Conservation</source>
        <extracomment>subject</extracomment>
        <translation>Conservation</translation>
    </message>
    <message>
        <source>Cells and molecules</source>
        <extracomment>subject</extracomment>
        <translation>Cellules et molécules</translation>
    </message>
    <message>
        <source>Harvesting</source>
        <extracomment>subject</extracomment>
        <translation>Exploitation</translation>
    </message>
    <message>
        <source>Chance and extinction</source>
        <extracomment>subject</extracomment>
        <translation>Hasard et extinction</translation>
    </message>
    <message>
        <source>generations</source>
        <extracomment>unit</extracomment>
        <translation>générations</translation>
    </message>
    <message>
        <source>Ages and stages</source>
        <extracomment>subject</extracomment>
        <translation>Âges et stades</translation>
    </message>
    <message>
        <source>Worksheets</source>
        <extracomment>subject</extracomment>
        <translation>Fiches de travail</translation>
    </message>
    <message>
        <source>Field data</source>
        <extracomment>subject</extracomment>
        <translation>Données de terrain</translation>
    </message>
    <message>
        <source>Patches</source>
        <extracomment>subject</extracomment>
        <translation>Sites et métapopulations</translation>
    </message>
    <message>
        <source>Competition and crowding</source>
        <extracomment>subject</extracomment>
        <translation>Compétition et densité</translation>
    </message>
    <message>
        <source>Cycles</source>
        <extracomment>subject</extracomment>
        <translation>Cycles</translation>
    </message>
    <message>
        <source>Predators and prey</source>
        <extracomment>subject</extracomment>
        <translation>Prédateurs et proies</translation>
    </message>
    <message>
        <source>First steps</source>
        <extracomment>subject</extracomment>
        <translation>Premiers pas</translation>
    </message>
    <message>
        <source>Density dependence</source>
        <extracomment>subject</extracomment>
        <translation>Densité-dépendance</translation>
    </message>
    <message>
        <source>Zombies</source>
        <extracomment>subject</extracomment>
        <translation>Zombies</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message numerus="yes">
        <source>A life table, as a matrix of %n ages</source>
        <extracomment>For one: A life table, as a matrix of %n age</extracomment>
        <translation>
            <numerusform>Une table de vie, en matrice de %n âge</numerusform>
            <numerusform>Une table de vie, en matrice de %n âges</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A stage table, as a matrix of %n stages</source>
        <extracomment>For one: A stage table, as a matrix of %n stage</extracomment>
        <translation>
            <numerusform>Une table des stades, en matrice de %n stade</numerusform>
            <numerusform>Une table des stades, en matrice de %n stades</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A matrix of %n stages</source>
        <extracomment>For one: A matrix of %n stage</extracomment>
        <translation>
            <numerusform>Une matrice de %n stade</numerusform>
            <numerusform>Une matrice de %n stades</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of %1 rows</source>
        <extracomment>For one: %n of %1 rows</extracomment>
        <translation>
            <numerusform>%n ligne sur %1</numerusform>
            <numerusform>%n lignes sur %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of %1 columns</source>
        <extracomment>For one: %n of %1 columns</extracomment>
        <translation>
            <numerusform>%n colonne sur %1</numerusform>
            <numerusform>%n colonnes sur %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n stages</source>
        <extracomment>For one: %n stage</extracomment>
        <translation>
            <numerusform>%n stade</numerusform>
            <numerusform>%n stades</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Affects %n equations</source>
        <extracomment>For one: Affects %n equation</extracomment>
        <translation>
            <numerusform>Agit sur %n équation</numerusform>
            <numerusform>Agit sur %n équations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, from %2 runs.</source>
        <extracomment>For one: %1, from %2 run.</extracomment>
        <translation>
            <numerusform>%1 (%2 simul.).</numerusform>
            <numerusform>%1 (%2 simul.).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The first %n runs. Click to hide or show.</source>
        <extracomment>For one: The first run. Click to hide or show.</extracomment>
        <translation>
            <numerusform>La première simulation. Cliquez pour masquer ou afficher.</numerusform>
            <numerusform>Les %n premières simulations. Cliquez pour masquer ou afficher.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n equilibria</source>
        <extracomment>For one: %n equilibrium</extracomment>
        <translation>
            <numerusform>%n équilibre</numerusform>
            <numerusform>%n équilibres</numerusform>
        </translation>
    </message>
    <message>
        <source>Step %1</source>
        <comment>of a lesson</comment>
        <translation>Étape %1</translation>
    </message>
    <message numerus="yes">
        <source>Steps %1 are left out, since they may give an answer away.</source>
        <extracomment>For one: Step %1 is left out, since it may give an answer away.</extracomment>
        <translation>
            <numerusform>L’étape %1 est omise, car elle pourrait dévoiler une réponse.</numerusform>
            <numerusform>Les étapes %1 sont omises, car elles pourraient dévoiler une réponse.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The captions of steps %1 are left out, since they may give an answer away.</source>
        <extracomment>For one: The caption of step %1 is left out, since it may give an answer away.</extracomment>
        <translation>
            <numerusform>Le commentaire de l’étape %1 est omis, car il pourrait dévoiler une réponse.</numerusform>
            <numerusform>Les commentaires des étapes %1 sont omis, car ils pourraient dévoiler une réponse.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %n others</source>
        <extracomment>For one: One other</extracomment>
        <translation>
            <numerusform>Une autre</numerusform>
            <numerusform>Les %n autres</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 steps</source>
        <extracomment>For one: %1 step</extracomment>
        <translation>
            <numerusform>%1 pas</numerusform>
            <numerusform>%1 pas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each point rests on %n runs.</source>
        <extracomment>For one: Each point rests on %n run.</extracomment>
        <translation>
            <numerusform>Chaque point repose sur %n simulation.</numerusform>
            <numerusform>Chaque point repose sur %n simulations.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of these %1 pictures are already in that folder.</source>
        <extracomment>For one: %n of these %1 pictures is already in that folder.</extracomment>
        <translation>
            <numerusform>%n de ces %1 images est déjà dans ce dossier.</numerusform>
            <numerusform>%n de ces %1 images sont déjà dans ce dossier.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Saved %n pictures.</source>
        <extracomment>For one: Saved %n picture.</extracomment>
        <translation>
            <numerusform>%n image enregistrée.</numerusform>
            <numerusform>%n images enregistrées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Applied to steps %1.</source>
        <extracomment>For one: Applied to step %1.</extracomment>
        <translation>
            <numerusform>Appliqué à l’étape %1.</numerusform>
            <numerusform>Appliqué aux étapes %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Steps %1 keep what they set differently.</source>
        <extracomment>For one: Step %1 keeps what it sets differently.</extracomment>
        <translation>
            <numerusform>L’étape %1 garde ce qu’elle règle autrement.</numerusform>
            <numerusform>Les étapes %1 gardent ce qu’elles règlent autrement.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>You have tried changes at steps %1 of the lesson.</source>
        <extracomment>For one: You have tried changes at step %1 of the lesson.</extracomment>
        <translation>
            <numerusform>Vous avez essayé des modifications à l’étape %1 de la leçon.</numerusform>
            <numerusform>Vous avez essayé des modifications aux étapes %1 de la leçon.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The lesson has ended. What you tried at steps %1 is not part of it.</source>
        <extracomment>For one: The lesson has ended. What you tried at step %1 is not part of it.</extracomment>
        <translation>
            <numerusform>La leçon est terminée. Vos essais à l’étape %1 n’en font pas partie.</numerusform>
            <numerusform>La leçon est terminée. Vos essais aux étapes %1 n’en font pas partie.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n of %1 pictures were saved in %2.</source>
        <extracomment>For one: Only %n of %1 pictures was saved in %2.</extracomment>
        <translation>
            <numerusform>Seule %n image sur %1 a été enregistrée dans %2.</numerusform>
            <numerusform>Seules %n images sur %1 ont été enregistrées dans %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 = %2 at %3, %4</source>
        <translation>%1 = %2 à %3&#x202f;; %4</translation>
    </message>
    <message>
        <source>Projection matrix, A</source>
        <translation>Matrice de projection, A</translation>
    </message>
    <message>
        <source>The rates that turn this step&apos;s counts into the next step&apos;s. Each column is a stage now; each row is a stage one step later.</source>
        <translation>Les taux qui transforment les effectifs d’un pas en ceux du suivant. Chaque colonne est un stade actuel&#x202f;; chaque ligne, un stade un pas plus tard.</translation>
    </message>
    <message>
        <source>The table on the left, and the arrows in Life cycle.</source>
        <translation>Le tableau de gauche, et les flèches de Cycle de vie.</translation>
    </message>
    <message>
        <source>Survival and fecundity</source>
        <translation>Survie et fécondité</translation>
    </message>
    <message>
        <source>Survival moves individuals that already exist; fecundity adds new ones.</source>
        <translation>La survie déplace des individus qui existent déjà&#x202f;; la fécondité en ajoute de nouveaux.</translation>
    </message>
    <message>
        <source>λ (lambda)</source>
        <translation>λ (lambda)</translation>
    </message>
    <message>
        <source>In the matrix, survival is a square blue tile and fecundity a rounded orange pill. Each has a slider.</source>
        <translation>Dans la matrice, la survie est un carré bleu et la fécondité une pastille orange. Chacune a son curseur.</translation>
    </message>
    <message>
        <source>The factor by which the population changes at each step in the long run: the dominant eigenvalue. Above 1 it grows. Its logarithm is r.</source>
        <translation>Le facteur par lequel la population est multipliée à chaque pas, à long terme&#xa0;: la valeur propre dominante. Au-dessus de 1, elle croît. Son logarithme est r.</translation>
    </message>
    <message>
        <source>The summary, and the dashed line in Growth per step.</source>
        <translation>Le résumé, et la ligne en tirets de Croissance par pas.</translation>
    </message>
    <message>
        <source>Stable distribution</source>
        <translation>Distribution stable</translation>
    </message>
    <message>
        <source>The share of each stage in the long run: the right eigenvector of λ.</source>
        <translation>La part de chaque stade à long terme&#xa0;: le vecteur propre à droite associé à λ.</translation>
    </message>
    <message>
        <source>The dashed lines in Proportions, and the right side of the first plot in Structure.</source>
        <translation>Les lignes en tirets de Proportions, et la moitié droite du premier graphique de Structure.</translation>
    </message>
    <message>
        <source>Growth at exactly λ: on from the first total, or back from the last. The gap between them is what the start cost or gained.</source>
        <translation>Une croissance exactement au taux λ&#xa0;: en avançant depuis le premier total, ou en remontant depuis le dernier. Leur écart est la perte ou le gain dû à l’état initial.</translation>
    </message>
    <message>
        <source>The grey curves over the counts.</source>
        <translation>Les courbes grises sur les effectifs.</translation>
    </message>
    <message>
        <source>Reproductive value</source>
        <translation>Valeur reproductive</translation>
    </message>
    <message>
        <source>What one individual of a stage adds to future generations: the left eigenvector of λ.</source>
        <translation>Ce qu’un individu d’un stade apporte aux générations futures&#xa0;: le vecteur propre à gauche associé à λ.</translation>
    </message>
    <message>
        <source>Structure.</source>
        <translation>Structure.</translation>
    </message>
    <message>
        <source>R0 and generation time</source>
        <translation>R0 et temps de génération</translation>
    </message>
    <message>
        <source>The offspring that a newborn leaves in its life, and the time in which the population changes by that factor: ln R0 / ln λ steps.</source>
        <translation>Les descendants qu’un nouveau-né laisse au cours de sa vie, et le temps qu’il faut à la population pour être multipliée par ce facteur&#xa0;: ln R0 / ln λ pas.</translation>
    </message>
    <message>
        <source>Cohort generation time, T</source>
        <translation>Temps de génération de la cohorte, T</translation>
    </message>
    <message>
        <source>The mean age at which a cohort has its offspring: Σ x·lx·mx / R0, where lx is the share alive at age x and mx their births. ln R0 / T is close to r.</source>
        <translation>L’âge moyen auquel une cohorte a ses descendants&#xa0;: Σ x·lx·mx / R0, où lx est la part en vie à l’âge x et mx ses naissances. ln R0 / T est proche de r.</translation>
    </message>
    <message>
        <source>Table, for age classes: show the life table.</source>
        <translation>Tableau, pour des classes d’âge&#xa0;: affichez la table de vie.</translation>
    </message>
    <message>
        <source>Stage duration</source>
        <translation>Durée d’un stade</translation>
    </message>
    <message>
        <source>How many steps a stage lasts. With survival it decides the share that moves on, by one of three methods.</source>
        <translation>Le nombre de pas que dure un stade. Avec la survie, elle fixe la part qui passe au suivant, selon l’une de trois méthodes.</translation>
    </message>
    <message>
        <source>The Stage table, beside the matrix.</source>
        <translation>L’onglet Stades, à côté de la matrice.</translation>
    </message>
    <message>
        <source>Survivorship and life expectancy</source>
        <translation>Courbe de survie et espérance de vie</translation>
    </message>
    <message>
        <source>The share of newborns alive at each age, and the time that each stage has left.</source>
        <translation>La part des nouveau-nés en vie à chaque âge, et le temps qu’il reste à vivre à chaque stade.</translation>
    </message>
    <message>
        <source>Structure, and the Life table.</source>
        <translation>Structure, et la Table de vie.</translation>
    </message>
    <message>
        <source>Damping ratio</source>
        <translation>Rapport d’amortissement</translation>
    </message>
    <message>
        <source>λ over the size of the next eigenvalue. The larger it is, the sooner the start is forgotten.</source>
        <translation>λ divisé par le module de la valeur propre suivante. Plus il est grand, plus vite l’état initial est oublié.</translation>
    </message>
    <message>
        <source>Eigenvalues.</source>
        <translation>Valeurs propres.</translation>
    </message>
    <message>
        <source>Eigenvector w, and its weight c</source>
        <translation>Vecteur propre w, et son poids c</translation>
    </message>
    <message>
        <source>A pattern of stages w that the matrix only multiplies, by its eigenvalue λ. The start is a sum of such patterns, c of each, so the counts at step t are Σ c λᵗ w.</source>
        <translation>Un profil de stades w que la matrice ne fait que multiplier, par sa valeur propre λ. L’état initial est une somme de tels profils, chacun de poids c&#xa0;: les effectifs au pas t valent donc Σ c λᵗ w.</translation>
    </message>
    <message>
        <source>Primitive, imprimitive, reducible</source>
        <translation>Primitive, imprimitive, réductible</translation>
    </message>
    <message>
        <source>A primitive matrix settles from any start. An imprimitive one cycles for ever. In a reducible one, some stage cannot be reached from some other.</source>
        <translation>Une matrice primitive converge quel que soit l’état initial. Une matrice imprimitive oscille sans fin. Dans une matrice réductible, un stade au moins est inaccessible depuis un autre.</translation>
    </message>
    <message>
        <source>Eigenvalues, under Convergence.</source>
        <translation>Valeurs propres, sous Convergence.</translation>
    </message>
    <message>
        <source>Euler-Lotka equation</source>
        <translation>Équation d’Euler-Lotka</translation>
    </message>
    <message>
        <source>Births at each age, times the chance of reaching it, discounted by λ, add up to 1.</source>
        <translation>Les naissances à chaque âge, multipliées par la probabilité de l’atteindre et actualisées par λ, ont pour somme 1.</translation>
    </message>
    <message>
        <source>Eigenvalues, for a Leslie matrix.</source>
        <translation>Valeurs propres, pour une matrice de Leslie.</translation>
    </message>
    <message>
        <source>Sensitivity and elasticity</source>
        <translation>Sensibilité et élasticité</translation>
    </message>
    <message>
        <source>How much λ changes when a rate changes: by a unit, or by one per cent.</source>
        <translation>De combien λ varie quand un taux varie&#xa0;: d’une unité, ou de un pour cent.</translation>
    </message>
    <message>
        <source>Sensitivity, and the weighted arrows in Life cycle.</source>
        <translation>Sensibilité, et les flèches pondérées de Cycle de vie.</translation>
    </message>
    <message>
        <source>Crowding cuts fecundity: by 1/(1 + aN) under Beverton-Holt, by exp(−aN) under Ricker.</source>
        <translation>La densité réduit la fécondité&#xa0;: d’un facteur 1/(1 + aN) selon Beverton-Holt, exp(−aN) selon Ricker.</translation>
    </message>
    <message>
        <source>The third slider, and the menu under it.</source>
        <translation>Le troisième curseur, et le menu en dessous.</translation>
    </message>
    <message>
        <source>Equilibrium, N*</source>
        <translation>Équilibre, N*</translation>
    </message>
    <message>
        <source>A state that does not change. It is stable if the population returns to it after a small push.</source>
        <translation>Un état qui ne change pas. Il est stable si la population y revient après une petite perturbation.</translation>
    </message>
    <message>
        <source>The summary and the dashed lines; for equations, the dots in the phase plane.</source>
        <translation>Le résumé et les lignes en tirets&#x202f;; pour des équations, les points du plan de phase.</translation>
    </message>
    <message>
        <source>The matrix at low density, and at equilibrium</source>
        <translation>La matrice à faible densité, et à l’équilibre</translation>
    </message>
    <message>
        <source>Crowding changes the rates. At low density λ says whether a rare population grows. At equilibrium λ is 1; whether a push fades there depends also on how the rates answer it.</source>
        <translation>La densité modifie les taux. À faible densité, λ dit si une population rare croît. À l’équilibre, λ vaut 1&#x202f;; qu’une perturbation s’y amortisse dépend aussi de la façon dont les taux y répondent.</translation>
    </message>
    <message>
        <source>The menu above Life cycle, Eigenvalues, Structure and Sensitivity, when density acts.</source>
        <translation>Le menu au-dessus de Cycle de vie, Valeurs propres, Structure et Sensibilité, quand la densité agit.</translation>
    </message>
    <message>
        <source>A curve of equilibria</source>
        <translation>Une courbe d’équilibres</translation>
    </message>
    <message>
        <source>A whole line or surface of states that do not change, as when an epidemic can end with any number never infected.</source>
        <translation>Toute une ligne ou une surface d’états qui ne changent pas, comme lorsqu’une épidémie peut finir avec un nombre quelconque d’individus jamais infectés.</translation>
    </message>
    <message>
        <source>Equilibria, for equations.</source>
        <translation>Équilibres, pour des équations.</translation>
    </message>
    <message>
        <source>Bifurcation</source>
        <translation>Bifurcation</translation>
    </message>
    <message>
        <source>A value of a parameter at which the long-run behaviour changes: from steady to cycling, say.</source>
        <translation>Une valeur d’un paramètre à laquelle le comportement à long terme change&#xa0;: de stationnaire à cyclique, par exemple.</translation>
    </message>
    <message>
        <source>What if.</source>
        <translation>Et si.</translation>
    </message>
    <message>
        <source>Phase plane and nullclines</source>
        <translation>Plan de phase et isoclines nulles</translation>
    </message>
    <message>
        <source>One variable against another, with arrows for the direction of change. On a variable&apos;s nullcline it does not change, so equilibria lie where nullclines cross.</source>
        <translation>Une variable en fonction d’une autre, avec des flèches pour le sens de variation. Sur son isocline nulle, une variable ne change pas&#xa0;: les équilibres sont donc aux intersections des isoclines.</translation>
    </message>
    <message>
        <source>Phase plane, for equations.</source>
        <translation>Plan de phase, pour des équations.</translation>
    </message>
    <message>
        <source>Node, spiral, centre, saddle</source>
        <translation>Nœud, foyer, centre, point selle</translation>
    </message>
    <message>
        <source>Paths run to or from a node, wind round a spiral, and loop round a centre. A saddle attracts from some directions and repels in others.</source>
        <translation>Les trajectoires vont vers un nœud ou en partent, s’enroulent autour d’un foyer et se referment autour d’un centre. Un point selle attire dans certaines directions et repousse dans d’autres.</translation>
    </message>
    <message>
        <source>Residual and standard error</source>
        <translation>Résidu et erreur type</translation>
    </message>
    <message>
        <source>An observation minus the model&apos;s value; and how loosely the data hold a fitted parameter.</source>
        <translation>Une observation moins la valeur du modèle&#x202f;; et la marge que les données laissent à un paramètre ajusté.</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Environnement</translation>
    </message>
    <message>
        <source>One kind of year, with its own rates. Each step draws one by its weight, or takes them in turn. A catastrophe is a rare one. Persistence is the chance that a step repeats the last.</source>
        <translation>Un type d’année, avec ses propres taux. À chaque pas, l’un d’eux est tiré selon son poids, ou bien ils viennent tour à tour. Une catastrophe est un environnement rare. La persistance est la probabilité qu’un pas répète le précédent.</translation>
    </message>
    <message>
        <source>Add, then the tabs over the matrix and the strip along the time axis.</source>
        <translation>Ajouter, puis les onglets au-dessus de la matrice et le bandeau le long de l’axe du temps.</translation>
    </message>
    <message>
        <source>Demographic chance</source>
        <translation>Stochasticité démographique</translation>
    </message>
    <message>
        <source>The luck of whole individuals, who each live or die and bear a whole number of young. It matters when they are few.</source>
        <translation>Le hasard propre à des individus entiers, dont chacun vit ou meurt et a un nombre entier de jeunes. Il compte quand ils sont peu nombreux.</translation>
    </message>
    <message>
        <source>Add, then Whole individuals.</source>
        <translation>Ajouter, puis Individus entiers.</translation>
    </message>
    <message>
        <source>Risk of extinction</source>
        <translation>Risque d’extinction</translation>
    </message>
    <message>
        <source>The share of many runs that have been below a threshold at any step so far: quasi-extinction.</source>
        <translation>Sur de nombreuses simulations, la part de celles qui sont déjà passées sous un seuil à un pas quelconque&#xa0;: la quasi-extinction.</translation>
    </message>
    <message>
        <source>The headline, and Chance.</source>
        <translation>Le titre du résumé, et l’onglet Hasard.</translation>
    </message>
    <message>
        <source>Stochastic growth rate, λs</source>
        <translation>Taux de croissance stochastique, λs</translation>
    </message>
    <message>
        <source>The factor by which a typical run changes at each step in the long run: a geometric mean. Variation puts it below the mean matrix&apos;s λ. Tuljapurkar&apos;s formula estimates it from the variances.</source>
        <translation>Le facteur par lequel une simulation type est multipliée à chaque pas, à long terme&#xa0;: une moyenne géométrique. La variabilité le rend inférieur au λ de la matrice moyenne. La formule de Tuljapurkar l’estime d’après les variances.</translation>
    </message>
    <message>
        <source>Chance, and What if.</source>
        <translation>Les onglets Hasard et Et si.</translation>
    </message>
    <message>
        <source>Harvest and yield</source>
        <translation>Prélèvement et rendement</translation>
    </message>
    <message>
        <source>A harvest takes a share of a stage after each step, and a quota a number. The yield is how many are taken; the maximum sustainable yield is the most that an equilibrium gives.</source>
        <translation>Un prélèvement retire une part d’un stade après chaque pas&#x202f;; un quota, un nombre. Le rendement est le nombre prélevé&#x202f;; le rendement maximal durable est le plus grand que donne un équilibre.</translation>
    </message>
    <message>
        <source>Add, then What if.</source>
        <translation>Ajouter, puis Et si.</translation>
    </message>
    <message>
        <source>Contribution (LTRE)</source>
        <translation>Contribution (LTRE)</translation>
    </message>
    <message>
        <source>How much of a change in λ one cell accounts for: its change times its sensitivity.</source>
        <translation>La part d’une variation de λ due à une case&#xa0;: sa variation multipliée par sa sensibilité.</translation>
    </message>
    <message>
        <source>Compare, under What made the difference.</source>
        <translation>Comparer, sous D’où vient l’écart.</translation>
    </message>
    <message>
        <source>Reactivity, inertia and momentum</source>
        <translation>Réactivité, inertie et élan démographique</translation>
    </message>
    <message>
        <source>How many times larger this start is than a stable one would be: after one step, and in the end. Where λ is 1, inertia is called momentum.</source>
        <translation>Le rapport entre l’effectif issu de cet état initial et celui issu de la distribution stable&#xa0;: après un pas, et à la fin. Quand λ vaut 1, l’inertie s’appelle élan démographique.</translation>
    </message>
    <message>
        <source>Structure, under What happens first.</source>
        <translation>Structure, sous Le court terme.</translation>
    </message>
    <message>
        <source>Cobweb</source>
        <translation>Diagramme en toile d’araignée</translation>
    </message>
    <message>
        <source>A run of one species, drawn between the curve of next count against this count and the diagonal.</source>
        <translation>La simulation d’une seule espèce, tracée entre la diagonale et la courbe de l’effectif suivant en fonction de l’effectif actuel.</translation>
    </message>
    <message>
        <source>What if, for a model of one stage.</source>
        <translation>Et si, pour un modèle à un seul stade.</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Formules</translation>
    </message>
    <message>
        <source>Numbers, 5/6, 80%, + - * / ^, 2x, r(1 - N/K), x², exp, ln, log10, sqrt, abs, min, max, sin, cos, if(t &lt; 5, a, b), pi, e and t. In a matrix, N is the total and n1, n2… are the counts. A new name becomes a slider, and dN/dt = names a variable.</source>
        <translation>Nombres, 5/6, 80%, + - * / ^, 2x, r(1 - N/K), x², exp, ln, log10, sqrt, abs, min, max, sin, cos, if(t &lt; 5, a, b), pi, e et t. Dans une matrice, N est le total et n1, n2… sont les effectifs. Un nouveau nom devient un curseur, et dN/dt = nomme une variable.</translation>
    </message>
    <message>
        <source>Any cell or equation.</source>
        <translation>Toute case ou équation.</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Épingler</translation>
    </message>
    <message>
        <source>A scenario kept for comparison.</source>
        <translation>Un scénario gardé pour comparaison.</translation>
    </message>
    <message>
        <source>Pin</source>
        <comment>a pinned scenario</comment>
        <translation>Scénario épinglé</translation>
    </message>
    <message>
        <source>The broken curves, and Compare.</source>
        <translation>Les courbes discontinues, et Comparer.</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>Glossaire</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Search the glossary</source>
        <translation>Rechercher dans le glossaire</translation>
    </message>
    <message>
        <source>On screen: %1</source>
        <translation>À l’écran&#xa0;: %1</translation>
    </message>
    <message>
        <source>λ = %1</source>
        <translation>λ = %1</translation>
    </message>
    <message>
        <source>R0 = %1</source>
        <translation>R0 = %1</translation>
    </message>
    <message>
        <source>No R0</source>
        <translation>Pas de R0</translation>
    </message>
    <message>
        <source>Predict first: %1</source>
        <translation>Prédire d’abord&#xa0;: %1</translation>
    </message>
    <message>
        <source>(no caption)</source>
        <translation>(sans commentaire)</translation>
    </message>
    <message>
        <source>Add this as a step</source>
        <translation>Ajouter comme étape</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>There is already a file named “%1”.</source>
        <translation>Il existe déjà un fichier nommé «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>&amp;Replace it</source>
        <translation>Le &amp;remplacer</translation>
    </message>
    <message>
        <source>Choose &amp;another name</source>
        <translation>Choisir un &amp;autre nom</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Choisir un dossier</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Nouveau modèle</translation>
    </message>
    <message>
        <source>&amp;Leslie matrix: everyone moves on by one age at each step</source>
        <translation>Matrice de &amp;Leslie&#xa0;: tous avancent d’un âge à chaque pas</translation>
    </message>
    <message>
        <source>L&amp;ife table: survivorship and births at each age (lx, mx)</source>
        <translation>Table de &amp;vie&#xa0;: survie cumulée et naissances à chaque âge (lx, mx)</translation>
    </message>
    <message>
        <source>&amp;Stage matrix: individuals can stay in a stage</source>
        <translation>Matrice à &amp;stades&#xa0;: les individus peuvent rester dans un stade</translation>
    </message>
    <message>
        <source>Stage &amp;table: the survival, duration and fecundity of each stage</source>
        <translation>&amp;Table des stades&#xa0;: survie, durée et fécondité de chaque stade</translation>
    </message>
    <message>
        <source>&amp;One species, without stages:</source>
        <translation>&amp;Une espèce, sans stades&#xa0;:</translation>
    </message>
    <message>
        <source>Ricker growth</source>
        <translation>Croissance de Ricker</translation>
    </message>
    <message>
        <source>Beverton-Holt growth</source>
        <translation>Croissance de Beverton-Holt</translation>
    </message>
    <message>
        <source>Law of growth</source>
        <translation>Loi de croissance</translation>
    </message>
    <message>
        <source>&amp;Differential equations, in continuous time</source>
        <translation>Équations &amp;différentielles, en temps continu</translation>
    </message>
    <message>
        <source>&amp;Number of ages or stages</source>
        <translation>&amp;Nombre d’âges ou de stades</translation>
    </message>
    <message>
        <source>Start &amp;empty, not with sample rates</source>
        <translation>&amp;Partir à vide, sans taux d’exemple</translation>
    </message>
    <message>
        <source>Title, notes and credit</source>
        <translation>Titre, notes et source</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titre</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>&amp;Notes</translation>
    </message>
    <message>
        <source>&amp;Credit</source>
        <translation>&amp;Source</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>Unité de temps</translation>
    </message>
    <message>
        <source>The unit of the time axis. Pick one, or type your own.</source>
        <translation>L’unité de l’axe du temps. Choisissez-en une, ou saisissez la vôtre.</translation>
    </message>
    <message>
        <source>change the time unit</source>
        <translation>le changement d’unité de temps</translation>
    </message>
    <message>
        <source>%1 (not drawn here)</source>
        <translation>%1 (non tracé ici)</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>That is too much for the clipboard. Save it as CSV instead.</source>
        <translation>C’est trop pour le presse-papiers. Enregistrez plutôt en CSV.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>to \ from</source>
        <translation>vers \ de</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Taux</translation>
    </message>
    <message>
        <source>Elasticity</source>
        <translation>Élasticité</translation>
    </message>
    <message>
        <source>Fecundity</source>
        <translation>Fécondité</translation>
    </message>
    <message>
        <source>Survival</source>
        <translation>Survie</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>%1, from</source>
        <translation>%1, de</translation>
    </message>
    <message>
        <source>%1, to</source>
        <translation>%1, à</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Point</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>Diapositive, 16:9</translation>
    </message>
    <message>
        <source>Slide, 4:3</source>
        <translation>Diapositive, 4:3</translation>
    </message>
    <message>
        <source>Half a slide</source>
        <translation>Demi-diapositive</translation>
    </message>
    <message>
        <source>Slide, 4K</source>
        <translation>Diapositive, 4K</translation>
    </message>
    <message>
        <source>Printed page, A4</source>
        <translation>Page imprimée, A4</translation>
    </message>
    <message>
        <source>Printed page, Letter</source>
        <translation>Page imprimée, Letter</translation>
    </message>
    <message>
        <source>%1 [cut short] …</source>
        <translation>%1 [tronqué] …</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>staying in %1</source>
        <translation>maintien dans %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 vers %2</translation>
    </message>
    <message>
        <source>Survival, %1</source>
        <translation>Survie, %1</translation>
    </message>
    <message>
        <source>Affects survival, %1</source>
        <translation>Agit sur la survie, %1</translation>
    </message>
    <message>
        <source>Fecundity, %1</source>
        <translation>Fécondité, %1</translation>
    </message>
    <message>
        <source>Affects fecundity, %1</source>
        <translation>Agit sur la fécondité, %1</translation>
    </message>
    <message>
        <source>Duration, %1</source>
        <translation>Durée, %1</translation>
    </message>
    <message>
        <source>Affects duration, %1</source>
        <translation>Agit sur la durée, %1</translation>
    </message>
    <message>
        <source>Affects the action on %1</source>
        <translation>Modifie l’action sur %1</translation>
    </message>
    <message>
        <source>Persistence</source>
        <translation>Persistance</translation>
    </message>
    <message>
        <source>How often: %1</source>
        <translation>Fréquence&#xa0;: %1</translation>
    </message>
    <message>
        <source>Affects %1</source>
        <translation>Agit sur %1</translation>
    </message>
    <message>
        <source>Affects several kinds of rate</source>
        <translation>Agit sur plusieurs types de taux</translation>
    </message>
    <message>
        <source>Affects crowding</source>
        <translation>Agit sur la densité-dépendance</translation>
    </message>
    <message>
        <source>Affects all survival</source>
        <translation>Agit sur toute la survie</translation>
    </message>
    <message>
        <source>Affects all fecundity</source>
        <translation>Agit sur toute la fécondité</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densité</translation>
    </message>
    <message>
        <source>Survival factor</source>
        <translation>Facteur de survie</translation>
    </message>
    <message>
        <source>Fecundity factor</source>
        <translation>Facteur de fécondité</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#x202f;%</translation>
    </message>
    <message>
        <source>Semi-log</source>
        <translation>Semi-log</translation>
    </message>
    <message>
        <source>The runs on a logarithmic axis, where steady growth is a straight line.</source>
        <translation>Les simulations sur un axe logarithmique, où une croissance régulière est une droite.</translation>
    </message>
    <message>
        <source>Roll the dice again</source>
        <translation>Relancer les dés</translation>
    </message>
    <message>
        <source>Another seed, and so other runs of the same model.</source>
        <translation>Une autre graine, et donc d’autres simulations du même modèle.</translation>
    </message>
    <message>
        <source>%1, one run</source>
        <translation>%1, une simulation</translation>
    </message>
    <message>
        <source>The strip along the time axis shows each step&apos;s environment.</source>
        <translation>Le bandeau le long de l’axe du temps montre l’environnement de chaque pas.</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Hasard</translation>
    </message>
    <message>
        <source>Many runs: where they go, and the risk of extinction.</source>
        <translation>De nombreuses simulations&#xa0;: leur devenir, et le risque d’extinction.</translation>
    </message>
    <message>
        <source>Already below %1 at the start</source>
        <translation>Déjà sous %1 au départ</translation>
    </message>
    <message>
        <source>%1 risk of dying out within %2</source>
        <translation>%1 de risque d’extinction en %2</translation>
    </message>
    <message>
        <source>%1 risk of falling below %2 within %3</source>
        <translation>%1 de risque de passer sous %2 en %3</translation>
    </message>
    <message>
        <source>Likely %1–%2%</source>
        <translation>Entre %1 et %2&#x202f;%</translation>
    </message>
    <message>
        <source>%1, from the first %2 of %3 runs.</source>
        <translation>%1, d’après les %2 premières simulations sur %3.</translation>
    </message>
    <message>
        <source>A typical run hardly grows or shrinks.</source>
        <translation>Une simulation type reste à peu près stationnaire.</translation>
    </message>
    <message>
        <source>While rare, a typical run grows %1 per step.</source>
        <translation>À faible densité, une simulation type gagne %1 par pas.</translation>
    </message>
    <message>
        <source>Even while rare, a typical run shrinks %1 per step.</source>
        <translation>Même à faible densité, une simulation type perd %1 par pas.</translation>
    </message>
    <message>
        <source>A typical run grows %1 per step.</source>
        <translation>Une simulation type gagne %1 par pas.</translation>
    </message>
    <message>
        <source>A typical run shrinks %1 per step.</source>
        <translation>Une simulation type perd %1 par pas.</translation>
    </message>
    <message>
        <source>typical run</source>
        <translation>simulation type</translation>
    </message>
    <message>
        <source>The stochastic growth rate: the factor by which a typical run changes at each step in the long run.</source>
        <translation>Le taux de croissance stochastique&#xa0;: le facteur par lequel une simulation type est multipliée à chaque pas, à long terme.</translation>
    </message>
    <message>
        <source>under %1%</source>
        <translation>moins de %1&#x202f;%</translation>
    </message>
    <message>
        <source>over %1%</source>
        <translation>plus de %1&#x202f;%</translation>
    </message>
    <message>
        <source>Risk of dying out</source>
        <translation>Risque d’extinction</translation>
    </message>
    <message>
        <source>Risk of falling below %1</source>
        <translation>Risque de passer sous %1</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>All but %1</source>
        <translation>Hors %1</translation>
    </message>
    <message>
        <source>The %1 counted stages</source>
        <translation>Les %1 stades comptés</translation>
    </message>
    <message>
        <source>No risk can be given</source>
        <translation>Risque incalculable</translation>
    </message>
    <message>
        <source>The runs could not be finished.</source>
        <translation>Les simulations n’ont pas pu être terminées.</translation>
    </message>
    <message>
        <source>Counted: %1.</source>
        <translation>Stades comptés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The share of the runs that were below the threshold at any step. Nineteen times in twenty, such a range holds the true risk of this model.</source>
        <translation>La part des simulations passées sous le seuil à un pas quelconque. Dix-neuf fois sur vingt, un tel intervalle contient le vrai risque de ce modèle.</translation>
    </message>
    <message>
        <source>Risk within %1</source>
        <translation>Risque en %1</translation>
    </message>
    <message>
        <source>%1 (below %2)</source>
        <translation>%1 (sous %2)</translation>
    </message>
    <message>
        <source>Median at the end</source>
        <translation>Médiane finale</translation>
    </message>
    <message>
        <source>Below the threshold at some time</source>
        <translation>Sous le seuil à un moment</translation>
    </message>
    <message>
        <source>%1 of the runs end from %2 to %3.</source>
        <translation>%1 des simulations finissent entre %2 et %3.</translation>
    </message>
    <message>
        <source>All runs</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Éteintes</translation>
    </message>
    <message>
        <source>%1 of the runs end with nobody.</source>
        <translation>%1 des simulations finissent par une extinction.</translation>
    </message>
    <message>
        <source>Sizes at the end</source>
        <translation>Effectifs finaux</translation>
    </message>
    <message>
        <source>How many runs end at each size. Drag the line to move the threshold.</source>
        <translation>Le nombre de simulations qui finissent à chaque effectif. Faites glisser la ligne pour déplacer le seuil.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Simulations</translation>
    </message>
    <message>
        <source>move the threshold</source>
        <translation>le déplacement du seuil</translation>
    </message>
    <message>
        <source>All three agree: the luck of individuals matters only while they are few.</source>
        <translation>Les trois concordent&#xa0;: le hasard individuel ne compte qu’à faible effectif.</translation>
    </message>
    <message>
        <source>ln λ: below 0 is decline</source>
        <translation>ln λ&#xa0;: sous 0, déclin</translation>
    </message>
    <message>
        <source>Mean matrix</source>
        <translation>Matrice moy.</translation>
    </message>
    <message>
        <source>Typical run</source>
        <translation>Simul. type</translation>
    </message>
    <message>
        <source>%1, with a standard error of %2</source>
        <translation>%1, avec une erreur type de %2</translation>
    </message>
    <message>
        <source>Long-run growth per step, at low density</source>
        <translation>Croissance par pas à terme, à faible densité</translation>
    </message>
    <message>
        <source>Long-run growth per step, as at t = 0</source>
        <translation>Croissance par pas à terme, pour t = 0</translation>
    </message>
    <message>
        <source>Long-run growth per step</source>
        <translation>Croissance par pas à terme</translation>
    </message>
    <message>
        <source>The mean of all runs follows the mean matrix, if years are independent. A typical run grows at the stochastic growth rate, ln λs, which variation lowers.</source>
        <translation>La moyenne de toutes les simulations suit la matrice moyenne, si les années sont indépendantes. Une simulation type croît au taux de croissance stochastique, ln λs, que la variabilité abaisse.</translation>
    </message>
    <message>
        <source>Stochastic elasticity, at low density</source>
        <translation>Élasticité stochastique, à faible densité</translation>
    </message>
    <message>
        <source>Stochastic elasticity</source>
        <translation>Élasticité stochastique</translation>
    </message>
    <message>
        <source>From one long run. The cells add up to 1.</source>
        <translation>D’après une longue simulation. La somme des cases vaut 1.</translation>
    </message>
    <message>
        <source>The % change in a typical run&apos;s growth, for a 1% change in a rate in every year</source>
        <translation>Variation en&#x202f;% de la croissance type, si un taux varie de 1&#x202f;% chaque année</translation>
    </message>
    <message>
        <source>5% lie below</source>
        <translation>5&#x202f;% en dessous</translation>
    </message>
    <message>
        <source>95% lie below</source>
        <translation>95&#x202f;% en dessous</translation>
    </message>
    <message>
        <source>25% lie below</source>
        <translation>25&#x202f;% en dessous</translation>
    </message>
    <message>
        <source>75% lie below</source>
        <translation>75&#x202f;% en dessous</translation>
    </message>
    <message>
        <source>Single runs</source>
        <translation>Simulations</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>The average of all runs, which a few lucky ones can hold up. Click to hide or show.</source>
        <translation>La moyenne de toutes les simulations, que quelques chanceuses peuvent tirer vers le haut. Cliquez pour masquer ou afficher.</translation>
    </message>
    <message>
        <source>Half of the runs</source>
        <translation>50&#x202f;% des cas</translation>
    </message>
    <message>
        <source>Nine in ten</source>
        <translation>90&#x202f;% des cas</translation>
    </message>
    <message>
        <source>Many runs, semi-log</source>
        <translation>Simulations, semi-log</translation>
    </message>
    <message>
        <source>Many runs</source>
        <translation>Simulations</translation>
    </message>
    <message>
        <source>Half of the runs lie above the median at each step, and half below. On the semi-log axis, a run&apos;s line ends where nobody is left.</source>
        <translation>À chaque pas, la moitié des simulations est au-dessus de la médiane, et l’autre en dessous. En semi-log, la courbe d’une simulation s’arrête là où il ne reste aucun individu.</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Médiane</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Au moins</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Au plus</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risque</translation>
    </message>
    <message>
        <source>The extinction curve. A run counts from the first step at which it is below the threshold, even if it recovers. More runs make the band narrower.</source>
        <translation>La courbe d’extinction. Une simulation compte dès le premier pas où elle est sous le seuil, même si elle se rétablit. Plus de simulations resserrent la bande.</translation>
    </message>
    <message>
        <source>The band is its 95% interval</source>
        <translation>La bande est son intervalle à 95&#x202f;%</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Time (%1)</source>
        <translation>Temps (%1)</translation>
    </message>
    <message>
        <source>Pinned: %1</source>
        <translation>Épinglé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Actuel</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>Actuel&#xa0;: %1</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scénario</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Épinglé</translation>
    </message>
    <message>
        <source>The numbers</source>
        <translation>Les chiffres</translation>
    </message>
    <message>
        <source>A dash marks a quantity that does not exist.</source>
        <translation>Un tiret marque une grandeur qui n’existe pas.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Tracé</translation>
    </message>
    <message>
        <source>Which plot to set side by side.</source>
        <translation>Le graphique à mettre côte à côte.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Voir</translation>
    </message>
    <message>
        <source>The scenarios&apos; plots, or which cells account for the change in λ.</source>
        <translation>Les graphiques des scénarios, ou les cases qui expliquent la variation de λ.</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Côte à côte</translation>
    </message>
    <message>
        <source>What made the difference</source>
        <translation>D’où vient l’écart</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>The pinned scenarios side by side, on shared axes.</source>
        <translation>Les scénarios épinglés côte à côte, sur des axes communs.</translation>
    </message>
    <message>
        <source>Every curve is hidden. Click the legend to show one.</source>
        <translation>Toutes les courbes sont masquées. Cliquez sur la légende pour en afficher une.</translation>
    </message>
    <message>
        <source>Predict first</source>
        <translation>Prédire d’abord</translation>
    </message>
    <message>
        <source>What will this population do?</source>
        <translation>Que va faire cette population&#x202f;?</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formule</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Départ</translation>
    </message>
    <message>
        <source>The equations</source>
        <translation>Les équations</translation>
    </message>
    <message>
        <source>real part %1</source>
        <translation>partie réelle %1</translation>
    </message>
    <message>
        <source>imaginary part %1</source>
        <translation>partie imaginaire %1</translation>
    </message>
    <message>
        <source>infinite</source>
        <translation>infini</translation>
    </message>
    <message>
        <source>Jacobian</source>
        <translation>Jacobienne</translation>
    </message>
    <message>
        <source>The exact slope of each rate against each variable.</source>
        <translation>La pente exacte de chaque dérivée par rapport à chaque variable.</translation>
    </message>
    <message>
        <source>The slope of each rate against each variable, at %1</source>
        <translation>Pente de chaque dérivée selon chaque variable, en %1</translation>
    </message>
    <message>
        <source>Real part</source>
        <translation>Partie réelle</translation>
    </message>
    <message>
        <source>Imaginary part</source>
        <translation>Partie imaginaire</translation>
    </message>
    <message>
        <source>Its eigenvalues</source>
        <translation>Ses valeurs propres</translation>
    </message>
    <message>
        <source>It is stable if all lie left of the dashed line. Off the horizontal axis, paths spiral.</source>
        <translation>L’équilibre est stable si toutes sont à gauche des tirets. Hors de l’axe horizontal, les trajectoires sont des spirales.</translation>
    </message>
    <message>
        <source>It is stable if all lie left of the dashed line</source>
        <translation>Stable si toutes sont à gauche des tirets</translation>
    </message>
    <message>
        <source>A slope is infinite here, so there are none.</source>
        <translation>Une pente est ici infinie&#xa0;: il n’y en a donc pas.</translation>
    </message>
    <message>
        <source>Look at</source>
        <translation>Examiner</translation>
    </message>
    <message>
        <source>The equilibrium whose Jacobian is shown.</source>
        <translation>L’équilibre dont la jacobienne est affichée.</translation>
    </message>
    <message>
        <source>Equilibria, where nothing changes</source>
        <translation>Équilibres, où rien ne change</translation>
    </message>
    <message>
        <source>Every state with no negative value in which nothing changes.</source>
        <translation>Tous les états sans valeur négative où rien ne change.</translation>
    </message>
    <message>
        <source>There is no equilibrium in range.</source>
        <translation>Il n’y a pas d’équilibre dans le domaine.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Eigenvalues: %1</source>
        <translation>Valeurs propres&#xa0;: %1</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Valeurs propres</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>Équilibres</translation>
    </message>
    <message>
        <source>Each equilibrium&apos;s Jacobian, eigenvalues and type.</source>
        <translation>La jacobienne, les valeurs propres et le type de chaque équilibre.</translation>
    </message>
    <message>
        <source>Stable node: nearby paths run into it.</source>
        <translation>Nœud stable&#xa0;: les trajectoires voisines y convergent.</translation>
    </message>
    <message>
        <source>Stable spiral: nearby paths wind into it.</source>
        <translation>Foyer stable&#xa0;: les trajectoires voisines y convergent en spirale.</translation>
    </message>
    <message>
        <source>Unstable node: nearby paths run away from it.</source>
        <translation>Nœud instable&#xa0;: les trajectoires voisines s’en éloignent.</translation>
    </message>
    <message>
        <source>Unstable spiral: nearby paths wind away from it.</source>
        <translation>Foyer instable&#xa0;: les trajectoires voisines s’en éloignent en spirale.</translation>
    </message>
    <message>
        <source>Saddle: paths approach from some directions, and leave in others.</source>
        <translation>Point selle&#xa0;: les trajectoires s’en approchent dans certaines directions, et s’en éloignent dans d’autres.</translation>
    </message>
    <message>
        <source>Unstable: some nearby paths leave it.</source>
        <translation>Instable&#xa0;: certaines trajectoires voisines s’en éloignent.</translation>
    </message>
    <message>
        <source>Centre or slow spiral: nearby paths circle it, in closed loops or drifting very slowly.</source>
        <translation>Centre ou foyer lent&#xa0;: les trajectoires voisines tournent autour, en boucles fermées ou en dérivant très lentement.</translation>
    </message>
    <message>
        <source>Borderline: its eigenvalues do not say whether a small push fades or grows.</source>
        <translation>Cas limite&#xa0;: ses valeurs propres ne disent pas si une petite perturbation s’amortit ou s’amplifie.</translation>
    </message>
    <message>
        <source>centre or slow spiral</source>
        <translation>centre ou foyer lent</translation>
    </message>
    <message>
        <source>borderline</source>
        <translation>cas limite</translation>
    </message>
    <message>
        <source>A curve of equilibria: nothing changes at any of a whole line or surface of states, so where a run comes to rest depends on its start.</source>
        <translation>Une courbe d’équilibres&#xa0;: rien ne change sur toute une ligne ou une surface d’états, donc le point d’arrêt d’une simulation dépend de son état initial.</translation>
    </message>
    <message>
        <source>Free parameters</source>
        <translation>Paramètres libres</translation>
    </message>
    <message>
        <source>The parameters and starting values that the fit may change.</source>
        <translation>Les paramètres et les valeurs de départ que l’ajustement peut modifier.</translation>
    </message>
    <message>
        <source>Starting value of %1</source>
        <translation>Valeur de départ de %1</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Résidus</translation>
    </message>
    <message>
        <source>Each observation minus the model. A pattern here means that the model misses something.</source>
        <translation>Chaque observation moins le modèle. Une structure visible ici signifie que quelque chose échappe au modèle.</translation>
    </message>
    <message>
        <source>Observed − model</source>
        <translation>Observé − modèle</translation>
    </message>
    <message>
        <source>Sum of their squares now: %1</source>
        <translation>Somme actuelle des carrés&#xa0;: %1</translation>
    </message>
    <message>
        <source>Best fit by least squares</source>
        <translation>Ajustement par moindres carrés</translation>
    </message>
    <message>
        <source>Press Fit to give the sliders these values.</source>
        <translation>«&#xa0;Ajuster&#xa0;» donne ces valeurs aux curseurs.</translation>
    </message>
    <message>
        <source>Searching for the best fit…</source>
        <translation>Recherche du meilleur ajustement…</translation>
    </message>
    <message>
        <source>Tick at least one free parameter.</source>
        <translation>Cochez au moins un paramètre libre.</translation>
    </message>
    <message>
        <source>%1 at start</source>
        <translation>%1 au départ</translation>
    </message>
    <message>
        <source>none</source>
        <translation>néant</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>Best value</source>
        <translation>Optimum</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Erreur type</translation>
    </message>
    <message>
        <source>Sum of squares: %1, from %2 values</source>
        <translation>Somme des carrés&#xa0;: %1, sur %2 valeurs</translation>
    </message>
    <message>
        <source>Standard error: how loosely the data hold a value</source>
        <translation>Erreur type&#xa0;: la marge que laissent les données</translation>
    </message>
    <message>
        <source>The best fit misses the data</source>
        <translation>L’optimum s’écarte des données</translation>
    </message>
    <message>
        <source>Type data</source>
        <translation>Saisir</translation>
    </message>
    <message>
        <source>Shows the observations, to add, change or delete them.</source>
        <translation>Affiche les observations, pour en ajouter, en modifier ou en supprimer.</translation>
    </message>
    <message>
        <source>Paste data</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Takes observations from the clipboard.</source>
        <translation>Prend les observations dans le presse-papiers.</translation>
    </message>
    <message>
        <source>Open data…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>Takes observations from a table or a workbook.</source>
        <translation>Prend les observations dans un tableau ou un classeur.</translation>
    </message>
    <message>
        <source>Observations and model</source>
        <translation>Observations et modèle</translation>
    </message>
    <message>
        <source>Fit</source>
        <comment>a command</comment>
        <translation>Ajuster</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustement</translation>
    </message>
    <message>
        <source>Gives the free parameters their best values. One undo takes it back.</source>
        <translation>Donne aux paramètres libres leurs meilleures valeurs. Annuler revient en arrière.</translation>
    </message>
    <message>
        <source>Fit parameters to observations.</source>
        <translation>Ajuster des paramètres à des observations.</translation>
    </message>
    <message>
        <source>Show values on a logarithmic axis.</source>
        <translation>Afficher les valeurs sur un axe logarithmique.</translation>
    </message>
    <message>
        <source>%1, observed</source>
        <translation>%1, observations</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>The run stops</source>
        <translation>Arrêt du calcul</translation>
    </message>
    <message>
        <source>Over time, semi-log</source>
        <translation>Évolution, semi-log</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Évolution</translation>
    </message>
    <message>
        <source>Variables are solid and outputs dashed. On a logarithmic axis, values of 0 and below leave a gap.</source>
        <translation>Les variables sont en trait plein et les sorties en tirets. Sur un axe logarithmique, les valeurs inférieures ou égales à 0 laissent un vide.</translation>
    </message>
    <message>
        <source>No value is above 0, so none has a logarithm.</source>
        <translation>Aucune valeur ne dépasse 0&#xa0;: aucune n’a de logarithme.</translation>
    </message>
    <message>
        <source>The slope is the rate of growth per individual, r.</source>
        <translation>La pente est le taux de croissance par individu, r.</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>The run over time, and the equilibria.</source>
        <translation>La simulation au cours du temps, et les équilibres.</translation>
    </message>
    <message>
        <source>A starting point. Drag it.</source>
        <translation>Un point de départ. Faites-le glisser.</translation>
    </message>
    <message>
        <source>start</source>
        <translation>départ</translation>
    </message>
    <message>
        <source>Rate</source>
        <comment>of change, dx/dt</comment>
        <translation>Dérivée</translation>
    </message>
    <message>
        <source>%1, and the phase line</source>
        <translation>%1, et la ligne de phase</translation>
    </message>
    <message>
        <source>Where the rate is above 0 the variable rises, as the arrows show. Click to start another run.</source>
        <translation>Là où la dérivée dépasse 0, la variable augmente, comme le montrent les flèches. Cliquez pour lancer une autre simulation.</translation>
    </message>
    <message>
        <source>A nullcline. Click to hide or show.</source>
        <translation>Une isocline nulle. Cliquez pour masquer ou afficher.</translation>
    </message>
    <message>
        <source>Phase plane</source>
        <translation>Plan de phase</translation>
    </message>
    <message>
        <source>One variable against the other. Equilibria lie where the nullclines cross. Click to start a trajectory, and drag its start.</source>
        <translation>Une variable en fonction de l’autre. Les équilibres sont aux intersections des isoclines. Cliquez pour lancer une trajectoire, et faites glisser son départ.</translation>
    </message>
    <message>
        <source>Trajectories and equilibria are projected onto this slice.</source>
        <translation>Trajectoires et équilibres sont projetés sur cette coupe.</translation>
    </message>
    <message>
        <source>No nullcline passes through this range.</source>
        <translation>Aucune isocline ne traverse ce domaine.</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>En x</translation>
    </message>
    <message>
        <source>The variable on the horizontal axis.</source>
        <translation>La variable de l’axe horizontal.</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>En y</translation>
    </message>
    <message>
        <source>The variable on the vertical axis.</source>
        <translation>La variable de l’axe vertical.</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Flèches</translation>
    </message>
    <message>
        <source>The direction of change at each point.</source>
        <translation>Le sens de variation en chaque point.</translation>
    </message>
    <message>
        <source>Nullclines</source>
        <translation>Isoclines</translation>
    </message>
    <message>
        <source>Where one variable stands still.</source>
        <translation>Là où une variable ne change pas.</translation>
    </message>
    <message>
        <source>Clear trajectories</source>
        <translation>Effacer les trajectoires</translation>
    </message>
    <message>
        <source>Removes the starting points added by clicking.</source>
        <translation>Retire les points de départ ajoutés d’un clic.</translation>
    </message>
    <message>
        <source>place a starting point</source>
        <translation>le placement d’un point de départ</translation>
    </message>
    <message>
        <source>Where every start leads.</source>
        <translation>Où mène chaque état initial.</translation>
    </message>
    <message>
        <source>No equilibrium</source>
        <translation>Aucun équilibre</translation>
    </message>
    <message numerus="yes">
        <source>%1 equilibria, %n stable</source>
        <extracomment>For one: %1 equilibria, %n stable</extracomment>
        <translation>
            <numerusform>%1 équilibres, dont %n stable</numerusform>
            <numerusform>%1 équilibres, dont %n stables</numerusform>
        </translation>
    </message>
    <message>
        <source>Final %1</source>
        <translation>%1 (fin)</translation>
    </message>
    <message>
        <source>%1 at the end of the run.</source>
        <translation>%1 à la fin de la simulation.</translation>
    </message>
    <message>
        <source>Where this run goes from its starting values, followed beyond its end if need be.</source>
        <translation>Le devenir de cette simulation depuis ses valeurs de départ, suivie au besoin au-delà de sa fin.</translation>
    </message>
    <message>
        <source>An equilibrium is a state in which nothing changes. Those with no negative value are counted. If several are stable, the outcome depends on the start.</source>
        <translation>Un équilibre est un état où rien ne change. Seuls sont comptés ceux sans valeur négative. Si plusieurs sont stables, l’issue dépend de l’état initial.</translation>
    </message>
    <message>
        <source>a whole line of resting states</source>
        <translation>toute une ligne d’états de repos</translation>
    </message>
    <message>
        <source>The search for equilibria was cut short, so there may be more.</source>
        <translation>La recherche des équilibres a été écourtée&#xa0;: il peut y en avoir d’autres.</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Issue</translation>
    </message>
    <message>
        <source>Cycles every %1</source>
        <translation>Cycle de %1</translation>
    </message>
    <message>
        <source>a curve</source>
        <translation>une courbe</translation>
    </message>
    <message>
        <source>Stable</source>
        <comment>how many equilibria are</comment>
        <translation>Stables</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Stable</translation>
    </message>
    <message>
        <source>Values over time</source>
        <translation>Valeurs dans le temps</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>The run in numbers.</source>
        <translation>La simulation en chiffres.</translation>
    </message>
    <message>
        <source>%1, unstable</source>
        <translation>%1, instable</translation>
    </message>
    <message>
        <source>Edge of the cycle</source>
        <translation>Bord du cycle</translation>
    </message>
    <message>
        <source>Peak at %1 = %2</source>
        <translation>Pic à %1 = %2</translation>
    </message>
    <message>
        <source>Unstable</source>
        <translation>Instable</translation>
    </message>
    <message>
        <source>Borderline between the two</source>
        <translation>Cas limite entre les deux</translation>
    </message>
    <message>
        <source>Highest and lowest of the cycle</source>
        <translation>Maximum et minimum du cycle</translation>
    </message>
    <message>
        <source>Bifurcation: the behaviour changes</source>
        <translation>Bifurcation&#xa0;: le comportement change</translation>
    </message>
    <message>
        <source>The first four</source>
        <translation>Les quatre premières</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Faire varier</translation>
    </message>
    <message>
        <source>It is varied over its slider&apos;s range.</source>
        <translation>Il varie sur tout l’intervalle de son curseur.</translation>
    </message>
    <message>
        <source>Which variable or output to plot at each equilibrium.</source>
        <translation>La variable ou la sortie à tracer à chaque équilibre.</translation>
    </message>
    <message>
        <source>%1 at equilibrium</source>
        <translation>%1 à l’équilibre</translation>
    </message>
    <message>
        <source>Each equilibrium, as this one parameter changes and all else stays.</source>
        <translation>Chaque équilibre, quand ce seul paramètre varie, toutes choses égales par ailleurs.</translation>
    </message>
    <message>
        <source>There is no isolated equilibrium to follow in this range.</source>
        <translation>Il n’y a pas d’équilibre isolé à suivre dans cet intervalle.</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Et si</translation>
    </message>
    <message>
        <source>The equilibria, as one parameter changes.</source>
        <translation>Les équilibres, quand un paramètre varie.</translation>
    </message>
    <message>
        <source>Key numbers</source>
        <translation>Chiffres clés</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Grandeur</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Pas %1</translation>
    </message>
    <message>
        <source>%1, and not for the model on this page.</source>
        <translation>%1, et non pour le modèle de cette page.</translation>
    </message>
    <message>
        <source>The environment is %1.</source>
        <translation>Environnement&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 is drawn as %2.</source>
        <translation>Le tirage de %1 donne %2.</translation>
    </message>
    <message>
        <source>Whole individuals meet these rates only on average.</source>
        <translation>Les individus entiers ne suivent ces taux qu’en moyenne.</translation>
    </message>
    <message>
        <source>The yield is %1.</source>
        <translation>Le rendement est de %1.</translation>
    </message>
    <message>
        <source>Step %1:  A × n(%2) = n(%1)</source>
        <translation>Pas %1&#xa0;:  A × n(%2) = n(%1)</translation>
    </message>
    <message>
        <source>Each new count is one row of the matrix times the old counts, added up.</source>
        <translation>Chaque nouvel effectif est la somme des produits d’une ligne de la matrice par les anciens effectifs.</translation>
    </message>
    <message>
        <source>A is the matrix, and n the counts.</source>
        <translation>A est la matrice, et n les effectifs.</translation>
    </message>
    <message>
        <source>A is the matrix as it is at this step, and n the counts.</source>
        <translation>A est la matrice à ce pas, et n les effectifs.</translation>
    </message>
    <message>
        <source>Step %1:  A × n(%2), then the actions</source>
        <translation>Pas %1&#xa0;:  A × n(%2), puis les actions</translation>
    </message>
    <message>
        <source>= row by row</source>
        <translation>= ligne à ligne</translation>
    </message>
    <message>
        <source>gives</source>
        <translation>donne</translation>
    </message>
    <message>
        <source>actions</source>
        <translation>actions</translation>
    </message>
    <message>
        <source>Share of the runs</source>
        <translation>Part des simulations</translation>
    </message>
    <message>
        <source>%1 within %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>Every value meets the same dice. Where there is a gap, the model cannot be run.</source>
        <translation>Toutes les valeurs subissent les mêmes tirages. Là où il y a un vide, le modèle ne peut pas être simulé.</translation>
    </message>
    <message>
        <source>The band is its 95% interval. Where the curve ends, a rate becomes impossible</source>
        <translation>La bande est son intervalle à 95&#x202f;%. Là où la courbe s’arrête, un taux devient impossible</translation>
    </message>
    <message>
        <source>Typical run, λs</source>
        <translation>Simulation type, λs</translation>
    </message>
    <message>
        <source>Mean matrix, λ</source>
        <translation>Matrice moyenne, λ</translation>
    </message>
    <message>
        <source>Growth per step</source>
        <translation>Croissance par pas</translation>
    </message>
    <message>
        <source>Long-run growth, at low density</source>
        <translation>Croissance à terme, à faible densité</translation>
    </message>
    <message>
        <source>Long-run growth</source>
        <translation>Croissance à terme</translation>
    </message>
    <message>
        <source>The stochastic growth rate, beside what the mean matrix would promise.</source>
        <translation>Le taux de croissance stochastique, à côté de ce que promettrait la matrice moyenne.</translation>
    </message>
    <message>
        <source>This step, N(t)</source>
        <translation>Ce pas, N(t)</translation>
    </message>
    <message>
        <source>The next, N(t+1)</source>
        <translation>Le suivant, N(t+1)</translation>
    </message>
    <message>
        <source>The model&apos;s rule</source>
        <translation>Règle du modèle</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Inchangé</translation>
    </message>
    <message>
        <source>The run</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>N(t+1)</source>
        <translation>N(t+1)</translation>
    </message>
    <message>
        <source>N* = %1</source>
        <translation>N* = %1</translation>
    </message>
    <message>
        <source>Cobweb: the mean rule, and one run</source>
        <translation>Toile&#xa0;: la règle moyenne, et une simulation</translation>
    </message>
    <message>
        <source>Where the curve crosses the diagonal, the population stays as it is. Play takes one step at a time.</source>
        <translation>Là où la courbe coupe la diagonale, la population ne change pas. Lecture avance d’un pas à la fois.</translation>
    </message>
    <message>
        <source>Up to the curve for the next count, then across to the diagonal</source>
        <translation>Vers la courbe pour l’effectif suivant, puis à l’horizontale vers la diagonale</translation>
    </message>
    <message>
        <source>the present model</source>
        <translation>le modèle actuel</translation>
    </message>
    <message>
        <source>the pinned one</source>
        <translation>le modèle épinglé</translation>
    </message>
    <message>
        <source>From the pin to now, λ goes from %1 to %2: %3.</source>
        <translation>Du scénario épinglé au modèle actuel, λ passe de %1 à %2&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1 → %2 counts most: its change from %3 to %4 gives %5.</source>
        <translation>%1 → %2 compte le plus&#xa0;: son passage de %3 à %4 donne %5.</translation>
    </message>
    <message>
        <source>By this method the cells add up to %1 of the %2.</source>
        <translation>Par cette méthode, les cases totalisent %1 sur %2.</translation>
    </message>
    <message>
        <source>Contribution to the change in λ</source>
        <translation>Contribution à la variation de λ</translation>
    </message>
    <message>
        <source>The largest first</source>
        <translation>Les plus grandes d’abord</translation>
    </message>
    <message>
        <source>What each cell adds to the change in λ</source>
        <translation>Apport de chaque case à la variation de λ</translation>
    </message>
    <message>
        <source>Each cell&apos;s change, times the sensitivity of λ to it: a life table response experiment.</source>
        <translation>La variation de chaque case, multipliée par la sensibilité de λ à celle-ci&#xa0;: une analyse LTRE (life table response experiment).</translation>
    </message>
    <message>
        <source>The pin&apos;s matrix is the same as the present one. Change a slider or a cell.</source>
        <translation>La matrice épinglée est identique à l’actuelle. Modifiez un curseur ou une case.</translation>
    </message>
    <message>
        <source>The cells that differ have no effect on λ.</source>
        <translation>Les cases qui diffèrent sont sans effet sur λ.</translation>
    </message>
    <message>
        <source>No pin can be computed.</source>
        <translation>Aucun scénario épinglé ne peut être calculé.</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Depuis</translation>
    </message>
    <message>
        <source>The pin to compare with.</source>
        <translation>Le scénario épinglé servant de référence.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Sensitivities averaged all the way from one matrix to the other, which add up exactly; or those halfway, as in the textbooks.</source>
        <translation>Les sensibilités moyennées sur tout le chemin d’une matrice à l’autre, dont la somme est exacte&#x202f;; ou celles à mi-chemin, comme dans les manuels.</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacte</translation>
    </message>
    <message>
        <source>Textbook midpoint</source>
        <translation>Mi-chemin (manuels)</translation>
    </message>
    <message>
        <source>at equilibrium</source>
        <translation>à l’équilibre</translation>
    </message>
    <message>
        <source>at low density and t = 0</source>
        <translation>à faible densité et t = 0</translation>
    </message>
    <message>
        <source>at low density</source>
        <translation>à faible densité</translation>
    </message>
    <message>
        <source>at t = 0</source>
        <translation>à t = 0</translation>
    </message>
    <message>
        <source>mean matrix %1</source>
        <translation>matrice moyenne %1</translation>
    </message>
    <message>
        <source>with the harvest</source>
        <translation>avec le prélèvement</translation>
    </message>
    <message>
        <source>%1, with the harvest</source>
        <translation>%1, avec le prélèvement</translation>
    </message>
    <message>
        <source>without crowding</source>
        <translation>sans effet de densité</translation>
    </message>
    <message>
        <source>Matrix at</source>
        <translation>Matrice à</translation>
    </message>
    <message>
        <source>Crowding changes the matrix. Describe it before crowding has any effect, or as it is once the population has stopped changing.</source>
        <translation>La densité modifie la matrice. Décrivez-la avant tout effet de la densité, ou telle qu’elle est une fois la population stabilisée.</translation>
    </message>
    <message>
        <source>low density</source>
        <translation>faible densité</translation>
    </message>
    <message>
        <source>equilibrium</source>
        <translation>l’équilibre</translation>
    </message>
    <message>
        <source>The matrix at low density is shown instead.</source>
        <translation>La matrice à faible densité est affichée à la place.</translation>
    </message>
    <message>
        <source>The complex plane</source>
        <translation>Le plan complexe</translation>
    </message>
    <message>
        <source>Every eigenvalue; click one to select it. Those outside the dashed unit circle grow, those inside it fade, and those off the positive axis oscillate.</source>
        <translation>Toutes les valeurs propres&#x202f;; cliquez sur l’une pour la sélectionner. Hors du cercle unité en tirets, elles s’amplifient&#x202f;; dedans, elles s’amortissent&#x202f;; hors de l’axe positif, elles oscillent.</translation>
    </message>
    <message>
        <source>With the rates held as they are at N*. These do not show whether N* is stable.</source>
        <translation>Avec les taux figés à N*. Elles ne disent pas si N* est stable.</translation>
    </message>
    <message>
        <source>What lies inside the circle fades.</source>
        <translation>Ce qui est dans le cercle s’amortit.</translation>
    </message>
    <message>
        <source>real part</source>
        <translation>partie réelle</translation>
    </message>
    <message>
        <source>imaginary part</source>
        <translation>partie imaginaire</translation>
    </message>
    <message>
        <source>Eigenvalue</source>
        <translation>Valeur propre</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Module</translation>
    </message>
    <message>
        <source>From the largest down. Click one, or turn the wheel.</source>
        <translation>Par module décroissant. Cliquez sur l’une, ou tournez la molette.</translation>
    </message>
    <message>
        <source>primitive</source>
        <translation>primitive</translation>
    </message>
    <message>
        <source>Primitive: every start settles to the same mix of stages.</source>
        <translation>Matrice primitive&#xa0;: tout état initial converge vers la même structure en stades.</translation>
    </message>
    <message>
        <source>period %1</source>
        <translation>période %1</translation>
    </message>
    <message>
        <source>Period %1: each loop of the life cycle takes a multiple of %1 steps, so waves never fade.</source>
        <translation>Période %1&#xa0;: chaque boucle du cycle de vie dure un multiple de %1 pas, donc les vagues ne s’amortissent jamais.</translation>
    </message>
    <message>
        <source>reducible</source>
        <translation>réductible</translation>
    </message>
    <message>
        <source>Reducible: some stage never leads to some other.</source>
        <translation>Réductible&#xa0;: un stade au moins ne mène jamais à un certain autre.</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>stable</translation>
    </message>
    <message>
        <source>neutral</source>
        <translation>neutre</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>instable</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Stabilité</translation>
    </message>
    <message>
        <source>The factor is the size of the largest eigenvalue of the Jacobian of one step.</source>
        <translation>Le facteur est le module de la plus grande valeur propre de la jacobienne d’un pas.</translation>
    </message>
    <message>
        <source>Here the rates answer to crowding. A small push away from N* fades if each step multiplies it by less than 1.</source>
        <translation>Ici, les taux répondent à la densité. Un petit écart à N* s’amortit si chaque pas le multiplie par moins de 1.</translation>
    </message>
    <message>
        <source>Total, N*</source>
        <translation>Total, N*</translation>
    </message>
    <message>
        <source>A push, per step</source>
        <translation>Un écart, par pas</translation>
    </message>
    <message>
        <source>So N* is</source>
        <translation>N* est donc</translation>
    </message>
    <message>
        <source>λ₁ over the size of λ₂.</source>
        <translation>λ₁ divisé par le module de λ₂.</translation>
    </message>
    <message>
        <source>1 / damping ratio</source>
        <translation>1 / amortissement</translation>
    </message>
    <message>
        <source>What is left of the slowest transient after each step.</source>
        <translation>Ce qui reste du transitoire le plus lent après chaque pas.</translation>
    </message>
    <message>
        <source>Oscillation period</source>
        <translation>Période d’oscillation</translation>
    </message>
    <message>
        <source>The period of the oscillation that fades most slowly.</source>
        <translation>La période de l’oscillation qui s’amortit le plus lentement.</translation>
    </message>
    <message>
        <source>Settles after</source>
        <translation>Converge en</translation>
    </message>
    <message>
        <source>From then on, under this matrix, the proportions stay within 1% of the stable distribution.</source>
        <translation>Dès lors, avec cette matrice, les proportions restent à moins de 1&#x202f;% de la distribution stable.</translation>
    </message>
    <message>
        <source>never</source>
        <translation>jamais</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrice</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>pas</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Convergence</translation>
    </message>
    <message>
        <source>Point at a row for its meaning.</source>
        <translation>Survolez une ligne pour l’explication.</translation>
    </message>
    <message>
        <source>The damping ratio is λ₁ over the size of λ₂.</source>
        <translation>Le rapport d’amortissement est λ₁ sur le module de λ₂.</translation>
    </message>
    <message>
        <source>Solid: real. Pale: imaginary</source>
        <translation>Plein&#xa0;: réel. Pâle&#xa0;: imaginaire</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Composante</translation>
    </message>
    <message>
        <source>Eigenvector w of %1</source>
        <translation>Vecteur propre w de %1</translation>
    </message>
    <message>
        <source>The pattern of stages that the matrix multiplies by this eigenvalue. For λ₁ it is the stable distribution.</source>
        <translation>Le profil de stades que la matrice multiplie par cette valeur propre. Pour λ₁, c’est la distribution stable.</translation>
    </message>
    <message>
        <source>Term of %1 in n(t) = Σ c λᵗ w</source>
        <translation>Terme de %1 dans n(t) = Σ c λᵗ w</translation>
    </message>
    <message>
        <source>The counts are a sum of one term for each eigenvalue. Divided by λ₁ᵗ, the first stays level and the smaller ones fade. A complex eigenvalue is drawn together with its mirror image.</source>
        <translation>Les effectifs sont la somme d’un terme par valeur propre. Divisé par λ₁ᵗ, le premier reste constant et les plus petits s’amortissent. Une valeur propre complexe est tracée avec sa conjuguée.</translation>
    </message>
    <message>
        <source>n(t): the counts at step t. w: an eigenvector. c: how much of w the start holds.</source>
        <translation>n(t)&#xa0;: les effectifs au pas t. w&#xa0;: un vecteur propre. c&#xa0;: le poids de w dans l’état initial.</translation>
    </message>
    <message>
        <source>As if the rates never changed.</source>
        <translation>Comme si les taux étaient constants.</translation>
    </message>
    <message>
        <source>This matrix has too few eigenvectors, so the counts are not a plain sum of such terms.</source>
        <translation>Cette matrice a trop peu de vecteurs propres&#xa0;: les effectifs ne sont pas une simple somme de tels termes.</translation>
    </message>
    <message>
        <source>Every eigenvalue is 0, so every term vanishes after one step.</source>
        <translation>Toutes les valeurs propres valent 0&#xa0;: chaque terme s’annule après un pas.</translation>
    </message>
    <message>
        <source>Term / λ₁ᵗ</source>
        <translation>Terme / λ₁ᵗ</translation>
    </message>
    <message>
        <source>Faint: the sum of all terms.</source>
        <translation>En pâle&#xa0;: la somme de tous les termes.</translation>
    </message>
    <message>
        <source>Trial value of λ</source>
        <translation>Valeur d’essai de λ</translation>
    </message>
    <message>
        <source>Births, discounted by λ</source>
        <translation>Naissances actualisées par λ</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Somme</translation>
    </message>
    <message>
        <source>The characteristic equation of a Leslie matrix. Each term is the chance of reaching an age, times the births at that age, discounted by λ. The sum falls as λ rises, and is 1 at the true λ.</source>
        <translation>L’équation caractéristique d’une matrice de Leslie. Chaque terme est la probabilité d’atteindre un âge, multipliée par les naissances à cet âge, actualisées par λ. La somme baisse quand λ augmente, et vaut 1 pour le vrai λ.</translation>
    </message>
    <message>
        <source>The rates are too extreme for this eigenvector to be drawn.</source>
        <translation>Les taux sont trop extrêmes pour tracer ce vecteur propre.</translation>
    </message>
    <message>
        <source>Selected eigenvalue</source>
        <translation>Valeur propre choisie</translation>
    </message>
    <message>
        <source>The eigenvalue whose eigenvector and term are drawn.</source>
        <translation>La valeur propre dont le vecteur propre et le terme sont tracés.</translation>
    </message>
    <message>
        <source>Why the population settles, and how soon.</source>
        <translation>Pourquoi la population converge, et à quelle vitesse.</translation>
    </message>
    <message>
        <source>The first total, multiplied by λ at every step.</source>
        <translation>Le premier total, multiplié par λ à chaque pas.</translation>
    </message>
    <message>
        <source>The last total, divided by λ for every step back.</source>
        <translation>Le dernier total, divisé par λ à chaque pas en arrière.</translation>
    </message>
    <message>
        <source>λ</source>
        <translation>λ</translation>
    </message>
    <message>
        <source>N*</source>
        <translation>N*</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendement</translation>
    </message>
    <message>
        <source>mean matrix</source>
        <translation>matrice moyenne</translation>
    </message>
    <message>
        <source>Total at equilibrium</source>
        <translation>Total à l’équilibre</translation>
    </message>
    <message>
        <source>Yield at equilibrium</source>
        <translation>Rendement à l’équilibre</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <translation>Taux de croissance</translation>
    </message>
    <message>
        <source>Blue grows, and orange declines.</source>
        <translation>En bleu, croissance&#x202f;; en orange, déclin.</translation>
    </message>
    <message>
        <source>λ does not pass through 1 here.</source>
        <translation>λ ne passe pas par 1 ici.</translation>
    </message>
    <message>
        <source>In the grey, the model cannot be run.</source>
        <translation>En gris, le modèle ne peut pas être simulé.</translation>
    </message>
    <message>
        <source>In the grey, there is no stable equilibrium.</source>
        <translation>En gris, il n’y a pas d’équilibre stable.</translation>
    </message>
    <message>
        <source>move the present point</source>
        <translation>le déplacement du point actuel</translation>
    </message>
    <message>
        <source>λ = 1</source>
        <translation>λ = 1</translation>
    </message>
    <message>
        <source>Drag it, or click anywhere, to change both.</source>
        <translation>Faites-le glisser, ou cliquez n’importe où, pour modifier les deux.</translation>
    </message>
    <message>
        <source>Two quantities change, and all else stays. Drag the diamond to set them.</source>
        <translation>Deux grandeurs varient, toutes choses égales par ailleurs. Faites glisser le losange pour les régler.</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Couleur</translation>
    </message>
    <message>
        <source>What the map shows.</source>
        <translation>Ce que montre la carte.</translation>
    </message>
    <message>
        <source>Offspring of %1 that enter %2: %3</source>
        <translation>Descendants du stade %1 qui entrent dans %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Share of %1 that survive as %2: %3</source>
        <translation>Part du stade %1 qui survit au stade %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Weight arrows by elasticity</source>
        <translation>Flèches selon l’élasticité</translation>
    </message>
    <message>
        <source>The thicker the arrow, the more λ depends on it.</source>
        <translation>Plus la flèche est épaisse, plus λ en dépend.</translation>
    </message>
    <message>
        <source>Show the matrix</source>
        <translation>Afficher la matrice</translation>
    </message>
    <message>
        <source>For presenting and for exports, where the editor is not seen.</source>
        <translation>Pour les présentations et les exports, où l’éditeur n’est pas visible.</translation>
    </message>
    <message>
        <source>In symbols</source>
        <translation>En symboles</translation>
    </message>
    <message>
        <source>The matrix with each cell&apos;s formula in place of its value.</source>
        <translation>La matrice avec la formule de chaque case à la place de sa valeur.</translation>
    </message>
    <message>
        <source>Life cycle</source>
        <translation>Cycle de vie</translation>
    </message>
    <message>
        <source>Each arrow is one cell of the matrix: click it to select the cell.</source>
        <translation>Chaque flèche est une case de la matrice&#xa0;: cliquez dessus pour sélectionner la case.</translation>
    </message>
    <message>
        <source>This matrix has more than %1 arrows, which is too many to draw.</source>
        <translation>Cette matrice a plus de %1 flèches&#xa0;: c’est trop pour les tracer.</translation>
    </message>
    <message>
        <source>Widths and labels are elasticities: each arrow&apos;s share in λ.</source>
        <translation>Épaisseurs et étiquettes sont les élasticités&#xa0;: la part de chaque flèche dans λ.</translation>
    </message>
    <message>
        <source>A rate is written only where it differs from the one before.</source>
        <translation>Un taux n’est écrit que s’il diffère du précédent.</translation>
    </message>
    <message>
        <source>After the arrows, − is taken from a stage and + is added to it.</source>
        <translation>Après les flèches, − est retiré d’un stade et + lui est ajouté.</translation>
    </message>
    <message>
        <source>For a time: %1.</source>
        <translation>Temporairement&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The matrix as a diagram of stages and arrows.</source>
        <translation>La matrice sous forme de graphe de stades et de flèches.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Age x (%1)</source>
        <translation>Âge x (%1)</translation>
    </message>
    <message>
        <source>Alive lx</source>
        <translation>Vivants lx</translation>
    </message>
    <message>
        <source>Births mx</source>
        <translation>Naissances mx</translation>
    </message>
    <message>
        <source>The life table, worked</source>
        <translation>La table de vie, détaillée</translation>
    </message>
    <message>
        <source>Net reproductive rate</source>
        <translation>Taux net de reproduction</translation>
    </message>
    <message>
        <source>Cohort generation time (%1)</source>
        <translation>Temps de génération de la cohorte (%1)</translation>
    </message>
    <message>
        <source>Approximate r (per %1)</source>
        <translation>r approché (par %1)</translation>
    </message>
    <message>
        <source>Exact r (per %1)</source>
        <translation>r exact (par %1)</translation>
    </message>
    <message>
        <source>λ = exp(r × step)</source>
        <translation>λ = exp(r × pas)</translation>
    </message>
    <message>
        <source>What follows from it</source>
        <translation>Ce qui en découle</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Définition</translation>
    </message>
    <message>
        <source>The rates are those at equilibrium, N* = %1.</source>
        <translation>Les taux sont ceux de l’équilibre, N* = %1.</translation>
    </message>
    <message>
        <source>The matrix</source>
        <translation>La matrice</translation>
    </message>
    <message>
        <source>The matrix in symbols</source>
        <translation>La matrice en symboles</translation>
    </message>
    <message>
        <source>Each fecundity is multiplied by %1.</source>
        <translation>Chaque fécondité est multipliée par %1.</translation>
    </message>
    <message>
        <source>The sum of all stages.</source>
        <translation>La somme de tous les stades.</translation>
    </message>
    <message>
        <source>Show growth per step as a factor or as its logarithm.</source>
        <translation>Afficher la croissance par pas comme un facteur ou comme son logarithme.</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Les deux</translation>
    </message>
    <message>
        <source>Show the working</source>
        <translation>Voir le calcul</translation>
    </message>
    <message>
        <source>The life cycle and the arithmetic of each step, in place of the four plots.</source>
        <translation>Le cycle de vie et le calcul de chaque pas, à la place des quatre graphiques.</translation>
    </message>
    <message>
        <source>Counts, proportions and growth over time.</source>
        <translation>Effectifs, proportions et croissance au cours du temps.</translation>
    </message>
    <message>
        <source>Stage counts</source>
        <translation>Effectifs</translation>
    </message>
    <message>
        <source>How many are in each stage at each step.</source>
        <translation>L’effectif de chaque stade à chaque pas.</translation>
    </message>
    <message>
        <source>Stage counts, semi-log</source>
        <translation>Effectifs, semi-log</translation>
    </message>
    <message>
        <source>The same counts on a logarithmic axis, where steady growth is a straight line. A count of 0 has no place on it, and leaves a gap.</source>
        <translation>Les mêmes effectifs sur un axe logarithmique, où une croissance régulière est une droite. Un effectif de 0 n’y a pas sa place, et laisse un vide.</translation>
    </message>
    <message>
        <source>Nobody is here: every starting count is 0.</source>
        <translation>Il n’y a aucun individu&#xa0;: tous les effectifs de départ valent 0.</translation>
    </message>
    <message>
        <source>The population has died out by this time.</source>
        <translation>À cette date, la population est éteinte.</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Effectif</translation>
    </message>
    <message>
        <source>Pinned N* = %1</source>
        <translation>N* épinglé = %1</translation>
    </message>
    <message>
        <source>Tipping point, N* = %1</source>
        <translation>Point de bascule, N* = %1</translation>
    </message>
    <message>
        <source>How many are harvested or removed at each step.</source>
        <translation>Le nombre prélevé ou retiré à chaque pas.</translation>
    </message>
    <message>
        <source>Begins</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>The slope is the rate of growth per individual.</source>
        <translation>La pente est le taux de croissance par individu.</translation>
    </message>
    <message>
        <source>The long-run slope is r = %1.</source>
        <translation>À terme, la pente est r = %1.</translation>
    </message>
    <message>
        <source>The long-run slope is r = %1 per step, or %2 in %3.</source>
        <translation>À terme, la pente est r = %1 par pas, soit %2 en %3.</translation>
    </message>
    <message>
        <source>Share of the total</source>
        <translation>Part du total</translation>
    </message>
    <message>
        <source>At equilibrium</source>
        <translation>À l’équilibre</translation>
    </message>
    <message>
        <source>Long run</source>
        <translation>À terme</translation>
    </message>
    <message>
        <source>What the mathematics predicts: the stable distribution and λ, or the equilibrium.</source>
        <translation>Ce que prédit la théorie&#xa0;: la distribution stable et λ, ou l’équilibre.</translation>
    </message>
    <message>
        <source>Proportions</source>
        <translation>Proportions</translation>
    </message>
    <message>
        <source>Each stage&apos;s share of the total. The dashed lines are the stable distribution (the dominant eigenvector), or with density dependence the shares at equilibrium.</source>
        <translation>La part de chaque stade dans le total. Les lignes en tirets sont la distribution stable (le vecteur propre dominant) ou, avec densité-dépendance, les parts à l’équilibre.</translation>
    </message>
    <message>
        <source>ln(N(t) / N(t−1))</source>
        <translation>ln(N(t) / N(t−1))</translation>
    </message>
    <message>
        <source>N(t) / N(t−1)</source>
        <translation>N(t) / N(t−1)</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Croissance</translation>
    </message>
    <message>
        <source>Dashed: %1</source>
        <translation>Tirets&#xa0;: %1</translation>
    </message>
    <message>
        <source>r = %1</source>
        <translation>r = %1</translation>
    </message>
    <message>
        <source>At equilibrium: %1</source>
        <translation>À l’équilibre&#xa0;: %1</translation>
    </message>
    <message>
        <source>From this start: %1</source>
        <translation>Depuis ce départ&#xa0;: %1</translation>
    </message>
    <message>
        <source>Logarithm of growth per step</source>
        <translation>Log de la croissance par pas</translation>
    </message>
    <message>
        <source>Growth per step, semi-log</source>
        <translation>Croissance par pas, semi-log</translation>
    </message>
    <message>
        <source>The total at each step over the total one step before. The dashed line is where it heads: the dominant eigenvalue, or 1 at an equilibrium.</source>
        <translation>Le total à chaque pas, divisé par celui du pas précédent. La ligne en tirets est sa limite&#xa0;: la valeur propre dominante, ou 1 à un équilibre.</translation>
    </message>
    <message>
        <source>Nobody is left after one step, and 0 has no logarithm.</source>
        <translation>Il ne reste aucun individu après un pas, et 0 n’a pas de logarithme.</translation>
    </message>
    <message>
        <source>Elasticity by stage</source>
        <translation>Élasticité par stade</translation>
    </message>
    <message>
        <source>The elasticities of each stage&apos;s survival, and of its fecundity.</source>
        <translation>Les élasticités de la survie et de la fécondité de chaque stade.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilité</translation>
    </message>
    <message>
        <source>The slope of λ against each cell. Grey cells are transitions that this life cycle does not have.</source>
        <translation>La pente de λ par rapport à chaque case. Les cases grises sont des transitions absentes de ce cycle de vie.</translation>
    </message>
    <message>
        <source>The change in λ for each unit added to a rate</source>
        <translation>Variation de λ par unité ajoutée à un taux</translation>
    </message>
    <message>
        <source>Sensitivity on a proportional scale. The cells add up to 1.</source>
        <translation>La sensibilité en termes relatifs. La somme des cases vaut 1.</translation>
    </message>
    <message>
        <source>The % change in λ for a 1% change in a rate</source>
        <translation>Variation de λ en % si un taux varie de 1&#x202f;%</translation>
    </message>
    <message>
        <source>Sensitivity to each slider</source>
        <translation>Sensibilité à chaque curseur</translation>
    </message>
    <message>
        <source>The change in λ for each unit added to a parameter, through every cell that uses it.</source>
        <translation>La variation de λ par unité ajoutée à un paramètre, à travers toutes les cases qui l’utilisent.</translation>
    </message>
    <message>
        <source>Elasticity to each slider</source>
        <translation>Élasticité à chaque curseur</translation>
    </message>
    <message>
        <source>The % change in λ for a 1% change in a parameter.</source>
        <translation>La variation de λ en % si un paramètre varie de 1&#x202f;%.</translation>
    </message>
    <message>
        <source>With the counts held at N*</source>
        <translation>Avec les effectifs figés à N*</translation>
    </message>
    <message>
        <source>Which rates matter most to λ.</source>
        <translation>Les taux qui comptent le plus pour λ.</translation>
    </message>
    <message>
        <source>Age (%1)</source>
        <translation>Âge (%1)</translation>
    </message>
    <message>
        <source>Share alive</source>
        <translation>Part en vie</translation>
    </message>
    <message>
        <source>Alive</source>
        <translation>En vie</translation>
    </message>
    <message>
        <source>Survivorship</source>
        <translation>Courbe de survie</translation>
    </message>
    <message>
        <source>The share of a cohort of newborns still alive at each age.</source>
        <translation>La part d’une cohorte de nouveau-nés encore en vie à chaque âge.</translation>
    </message>
    <message>
        <source>Equilibrium</source>
        <translation>Équilibre</translation>
    </message>
    <message>
        <source>Left: %1.  Right: %2</source>
        <translation>Gauche&#xa0;: %1.  Droite&#xa0;: %2</translation>
    </message>
    <message>
        <source>Stage structure</source>
        <translation>Structure en stades</translation>
    </message>
    <message>
        <source>Age pyramid</source>
        <translation>Pyramide des âges</translation>
    </message>
    <message>
        <source>On the left, each stage&apos;s share of the population now. On the right, its share in the long run.</source>
        <translation>À gauche, la part actuelle de chaque stade dans la population. À droite, sa part à long terme.</translation>
    </message>
    <message>
        <source>Start at the stable distribution</source>
        <translation>Partir de la distribution stable</translation>
    </message>
    <message>
        <source>Shares out the same starting total as on the right of the first plot.</source>
        <translation>Répartit le même total de départ comme à droite du premier graphique.</translation>
    </message>
    <message>
        <source>What one individual adds to future generations, relative to the first stage: the left eigenvector.</source>
        <translation>Ce qu’un individu apporte aux générations futures, relativement au premier stade&#xa0;: le vecteur propre à gauche.</translation>
    </message>
    <message>
        <source>Relative share in future generations</source>
        <translation>Part relative dans les générations futures</translation>
    </message>
    <message>
        <source>Life expectancy</source>
        <translation>Espérance de vie</translation>
    </message>
    <message>
        <source>How long an individual in each stage can expect to live, counting the present step.</source>
        <translation>Le temps qu’un individu de chaque stade peut espérer vivre, en comptant le pas actuel.</translation>
    </message>
    <message>
        <source>Time left (%1)</source>
        <translation>Temps restant (%1)</translation>
    </message>
    <message>
        <source>Population at</source>
        <translation>Population au</translation>
    </message>
    <message>
        <source>Play shows every step between.</source>
        <translation>Lecture montre tous les pas intermédiaires.</translation>
    </message>
    <message>
        <source>the start</source>
        <translation>départ</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>pas %1</translation>
    </message>
    <message>
        <source>Semi-log survivorship</source>
        <translation>Survie en semi-log</translation>
    </message>
    <message>
        <source>Constant mortality is then a straight line.</source>
        <translation>Une mortalité constante donne alors une droite.</translation>
    </message>
    <message>
        <source>Where the population heads, or what this start does on the way there.</source>
        <translation>Ce vers quoi tend la population, ou sa dynamique transitoire depuis cet état initial.</translation>
    </message>
    <message>
        <source>The long run</source>
        <translation>Le long terme</translation>
    </message>
    <message>
        <source>What happens first</source>
        <translation>Le court terme</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Structure</translation>
    </message>
    <message>
        <source>The stable distribution, reproductive value and survival.</source>
        <translation>La distribution stable, la valeur reproductive et la survie.</translation>
    </message>
    <message>
        <source>R0</source>
        <translation>R0</translation>
    </message>
    <message>
        <source>Net reproductive rate: the offspring that a newborn leaves in its lifetime.</source>
        <translation>Taux net de reproduction&#xa0;: les descendants qu’un nouveau-né laisse au cours de sa vie.</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>Génération</translation>
    </message>
    <message>
        <source>Generation time: how long the population takes to change by a factor of R0. The cohort generation time, Σ x·lx·mx / R0, is a little different; for age classes it is in the Table tab.</source>
        <translation>Temps de génération&#xa0;: le temps qu’il faut à la population pour être multipliée par R0. Le temps de génération de la cohorte, Σ x·lx·mx / R0, en diffère un peu&#x202f;; pour des classes d’âge, il figure dans l’onglet Tableau.</translation>
    </message>
    <message>
        <source>if left alone</source>
        <translation>sans action</translation>
    </message>
    <message>
        <source>λ, the dominant eigenvalue, is the factor by which the population changes at each step in the long run.</source>
        <translation>λ, la valeur propre dominante, est le facteur par lequel la population est multipliée à chaque pas, à long terme.</translation>
    </message>
    <message>
        <source>The matrix is primitive.</source>
        <translation>La matrice est primitive.</translation>
    </message>
    <message>
        <source>The matrix is imprimitive, with period %1.</source>
        <translation>La matrice est imprimitive, de période %1.</translation>
    </message>
    <message>
        <source>r per step</source>
        <translation>r par pas</translation>
    </message>
    <message>
        <source>ln λ: the rate of increase per step.</source>
        <translation>ln λ&#xa0;: le taux d’accroissement par pas.</translation>
    </message>
    <message>
        <source>births per life</source>
        <translation>naissances sur la vie</translation>
    </message>
    <message>
        <source>Long-run shares (%)</source>
        <translation>Parts à terme (%)</translation>
    </message>
    <message>
        <source>The largest harvest that keeps λ at 1: %1</source>
        <translation>Le plus fort prélèvement qui garde λ à 1&#xa0;: %1</translation>
    </message>
    <message>
        <source>λ = 1 when %1 is %2</source>
        <translation>λ = 1 quand %1 vaut %2</translation>
    </message>
    <message>
        <source>λ as this one quantity changes and all else stays.</source>
        <translation>λ quand cette seule grandeur varie, toutes choses égales par ailleurs.</translation>
    </message>
    <message>
        <source>Total at equilibrium, N*</source>
        <translation>Total à l’équilibre, N*</translation>
    </message>
    <message>
        <source>Unstable N*</source>
        <translation>N* instable</translation>
    </message>
    <message>
        <source>Now: N* = %1</source>
        <translation>Actuel&#xa0;: N* = %1</translation>
    </message>
    <message>
        <source>The total at which growth stops.</source>
        <translation>Le total auquel la croissance s’arrête.</translation>
    </message>
    <message>
        <source>There is no positive equilibrium anywhere in this range.</source>
        <translation>Il n’y a aucun équilibre positif dans cet intervalle.</translation>
    </message>
    <message>
        <source>Taken at each step</source>
        <translation>Prélevés à chaque pas</translation>
    </message>
    <message>
        <source>Yield, if unstable</source>
        <translation>Rendement, si instable</translation>
    </message>
    <message>
        <source>Most: %1</source>
        <translation>Max&#xa0;: %1</translation>
    </message>
    <message>
        <source>How many are harvested or removed at each step, once the population has settled.</source>
        <translation>Le nombre prélevé ou retiré à chaque pas, une fois la population stabilisée.</translation>
    </message>
    <message>
        <source>The most that can be kept up is %1 a step, at %2, with N* = %3</source>
        <translation>Le maximum durable est de %1 par pas, à %2, avec N* = %3</translation>
    </message>
    <message>
        <source>Bifurcation diagram</source>
        <translation>Diagramme de bifurcation</translation>
    </message>
    <message>
        <source>The totals that the population keeps visiting, from step 700 to 800: one if it settles, a few if it cycles, a smear in chaos.</source>
        <translation>Les totaux par lesquels la population repasse, du pas 700 au pas 800&#xa0;: un seul si elle se stabilise, quelques-uns si elle suit un cycle, un nuage dans le chaos.</translation>
    </message>
    <message>
        <source>The totals visited in the long run: one if it settles, several if it cycles</source>
        <translation>Les totaux visités à terme&#xa0;: un seul à l’équilibre, plusieurs dans un cycle</translation>
    </message>
    <message>
        <source>The population grows without limit throughout this range.</source>
        <translation>La population croît sans limite sur tout cet intervalle.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Ajoutés</translation>
    </message>
    <message>
        <source>Proportions at each step</source>
        <translation>Proportions à chaque pas</translation>
    </message>
    <message>
        <source>Counts at each step</source>
        <translation>Effectifs à chaque pas</translation>
    </message>
    <message>
        <source>Show each stage&apos;s share of the total.</source>
        <translation>Afficher la part de chaque stade dans le total.</translation>
    </message>
    <message>
        <source>Ends as large as a stable start would</source>
        <translation>Finit au même niveau qu’un départ stable</translation>
    </message>
    <message>
        <source>Ends %1 times larger than a stable start would</source>
        <translation>Finit %1 fois plus haut qu’un départ stable</translation>
    </message>
    <message>
        <source>Ends at %1 of what a stable start would</source>
        <translation>Finit à %1 du niveau d’un départ stable</translation>
    </message>
    <message>
        <source>This start against a stable one</source>
        <translation>Ce départ face à un départ stable</translation>
    </message>
    <message>
        <source>The total, with growth at λ divided out. The edges of the band are the best and the worst that any start can do: everyone in one stage.</source>
        <translation>Le total, divisé par la croissance au taux λ. Les bords de la bande sont le meilleur et le pire que puisse donner un état initial&#xa0;: tous dans un même stade.</translation>
    </message>
    <message>
        <source>N(t) / (λᵗ N(0))</source>
        <translation>N(t) / (λᵗ N(0))</translation>
    </message>
    <message>
        <source>All possible starts</source>
        <translation>Tous les départs</translation>
    </message>
    <message>
        <source>This start</source>
        <translation>Ce départ</translation>
    </message>
    <message>
        <source>The worst start</source>
        <translation>Le pire départ</translation>
    </message>
    <message>
        <source>The best start</source>
        <translation>Le meilleur départ</translation>
    </message>
    <message>
        <source>A stable start</source>
        <translation>Un départ stable</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
    <message>
        <source>Reactivity</source>
        <translation>Réactivité</translation>
    </message>
    <message>
        <source>After one step, against a stable start</source>
        <translation>Après un pas, face à un départ stable</translation>
    </message>
    <message>
        <source>Amplification</source>
        <translation>Amplification</translation>
    </message>
    <message>
        <source>At its highest</source>
        <translation>Au plus haut</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>Atténuation</translation>
    </message>
    <message>
        <source>At its lowest</source>
        <translation>Au plus bas</translation>
    </message>
    <message>
        <source>Inertia</source>
        <translation>Inertie</translation>
    </message>
    <message>
        <source>In the end: its momentum</source>
        <translation>À la fin&#xa0;: son élan</translation>
    </message>
    <message>
        <source>In the end</source>
        <translation>À la fin</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Explication</translation>
    </message>
    <message>
        <source>In numbers</source>
        <translation>En chiffres</translation>
    </message>
    <message>
        <source>Fecundity, %1 → %2</source>
        <translation>Fécondité, %1 → %2</translation>
    </message>
    <message>
        <source>Survival, %1 → %2</source>
        <translation>Survie, %1 → %2</translation>
    </message>
    <message>
        <source>The model has changed.</source>
        <translation>Le modèle a changé.</translation>
    </message>
    <message>
        <source>Find the value that gives λ = 1</source>
        <translation>Trouver la valeur qui donne λ = 1</translation>
    </message>
    <message>
        <source>Sets it to the value at which the population neither grows nor shrinks.</source>
        <translation>Lui donne la valeur pour laquelle la population ne croît ni ne décroît.</translation>
    </message>
    <message>
        <source>Find the most yield</source>
        <translation>Rendement maximal</translation>
    </message>
    <message>
        <source>Sets it to the value that gives the maximum sustainable yield.</source>
        <translation>Lui donne la valeur qui procure le rendement maximal durable.</translation>
    </message>
    <message>
        <source>move the present value</source>
        <translation>le déplacement de la valeur actuelle</translation>
    </message>
    <message>
        <source>nothing else</source>
        <translation>rien d’autre</translation>
    </message>
    <message>
        <source>and</source>
        <translation>et</translation>
    </message>
    <message>
        <source>A second slider or cell, for a map of the two together.</source>
        <translation>Un second curseur ou une seconde case, pour une carte des deux ensemble.</translation>
    </message>
    <message>
        <source>λ, the equilibrium or the risk, as one or two quantities change.</source>
        <translation>λ, l’équilibre ou le risque, quand une ou deux grandeurs varient.</translation>
    </message>
    <message>
        <source>Natural logarithms on the semi-log plot, so that the slope of a line is its r.</source>
        <translation>Des logarithmes népériens sur le graphique semi-log, pour que la pente d’une droite soit son r.</translation>
    </message>
    <message>
        <source>%1, natural log</source>
        <translation>%1, log népérien</translation>
    </message>
    <message>
        <source>Survival: %1.</source>
        <translation>Survie&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Fecundity: %1.</source>
        <translation>Fécondité&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The rates are those of Instar&apos;s example “%1”.</source>
        <translation>Les taux sont ceux de l’exemple «&#xa0;%1&#xa0;» d’Instar.</translation>
    </message>
    <message>
        <source>The rates are those of Instar&apos;s example “%1”, but for these. %2</source>
        <translation>Les taux sont ceux de l’exemple «&#xa0;%1&#xa0;» d’Instar, sauf les suivants. %2</translation>
    </message>
    <message>
        <source>The %1 rates are too many to list: they need the model&apos;s file.</source>
        <translation>Les %1 taux sont trop nombreux pour être listés&#xa0;: il faut le fichier du modèle.</translation>
    </message>
    <message>
        <source>%1 (weight %2)</source>
        <translation>%1 (poids %2)</translation>
    </message>
    <message>
        <source>In %1: %2.</source>
        <translation>Dans %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Environments, in turn: %1.</source>
        <translation>Environnements, tour à tour&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Environments, at random: %1.</source>
        <translation>Environnements, au hasard&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A step keeps the last one with a chance of %1.</source>
        <translation>Un pas garde le précédent avec une probabilité de %1.</translation>
    </message>
    <message>
        <source>Their rates are too many to list: they need the model&apos;s file.</source>
        <translation>Leurs taux sont trop nombreux pour être listés&#xa0;: il faut le fichier du modèle.</translation>
    </message>
    <message>
        <source>Drawn at each step: %1.</source>
        <translation>Tirage à chaque pas&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Individuals are whole.</source>
        <translation>Les individus sont entiers.</translation>
    </message>
    <message>
        <source>Runs: %1, from seed %2.</source>
        <translation>Simulations&#xa0;: %1, avec la graine %2.</translation>
    </message>
    <message>
        <source>After each step: %1.</source>
        <translation>Après chaque pas&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The equations are those of Instar&apos;s example “%1”.</source>
        <translation>Les équations sont celles de l’exemple «&#xa0;%1&#xa0;» d’Instar.</translation>
    </message>
    <message>
        <source>The equations are those of Instar&apos;s example “%1”, but for %2.</source>
        <translation>Les équations sont celles de l’exemple «&#xa0;%1&#xa0;» d’Instar, sauf %2.</translation>
    </message>
    <message>
        <source>Equations: %1.</source>
        <translation>Équations&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The %1 equations are too long to list: they need the model&apos;s file.</source>
        <translation>Les %1 équations sont trop longues pour être listées&#xa0;: il faut le fichier du modèle.</translation>
    </message>
    <message>
        <source>the factor %1</source>
        <translation>le facteur %1</translation>
    </message>
    <message>
        <source>Values: %1.</source>
        <translation>Valeurs&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Every survival rate is multiplied by %1.</source>
        <translation>Tous les taux de survie sont multipliés par %1.</translation>
    </message>
    <message>
        <source>Every fecundity is multiplied by %1.</source>
        <translation>Toutes les fécondités sont multipliées par %1.</translation>
    </message>
    <message>
        <source>The matrix shown includes this, at low density.</source>
        <translation>La matrice affichée en tient compte, à faible densité.</translation>
    </message>
    <message>
        <source>At t = %1: %2.</source>
        <translation>À t = %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Start, at t = %1: %2.</source>
        <translation>Départ, à t = %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Start: %1 in every stage.</source>
        <translation>Départ&#xa0;: %1 dans chaque stade.</translation>
    </message>
    <message>
        <source>Start: %1, all others 0.</source>
        <translation>Départ&#xa0;: %1, et 0 ailleurs.</translation>
    </message>
    <message>
        <source>Start: %1.</source>
        <translation>Départ&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The start is that of the example.</source>
        <translation>L’état initial est celui de l’exemple.</translation>
    </message>
    <message>
        <source>Start, stage by stage: %1.</source>
        <translation>Départ, stade par stade&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The %1 starting counts are too many to list: they need the model&apos;s file.</source>
        <translation>Les %1 effectifs de départ sont trop nombreux pour être listés&#xa0;: il faut le fichier du modèle.</translation>
    </message>
    <message>
        <source>Other starts: %1.</source>
        <translation>Autres départs&#xa0;: %1.</translation>
    </message>
    <message>
        <source>One step is %1.</source>
        <translation>Un pas dure %1.</translation>
    </message>
    <message>
        <source>Pinned: the same, but with %1.</source>
        <translation>Épinglé&#xa0;: le même, mais avec %1.</translation>
    </message>
    <message>
        <source>Pinned: %1. [%2]</source>
        <translation>Épinglé&#xa0;: %1. [%2]</translation>
    </message>
    <message>
        <source>Click to hide or show.</source>
        <translation>Cliquez pour masquer ou afficher.</translation>
    </message>
    <message>
        <source>%1 (pinned)</source>
        <translation>%1 (épinglé)</translation>
    </message>
    <message>
        <source>Pinned, and moved to the same start: %1</source>
        <translation>Épinglé, et ramené au même départ&#xa0;: %1</translation>
    </message>
    <message>
        <source>Pinned from another model: %1</source>
        <translation>Épinglé depuis un autre modèle&#xa0;: %1</translation>
    </message>
    <message>
        <source>The model as it is now.</source>
        <translation>Le modèle tel qu’il est maintenant.</translation>
    </message>
    <message>
        <source>same as now</source>
        <translation>comme l’actuel</translation>
    </message>
    <message>
        <source>to ↓ from →</source>
        <translation>vers ↓ de →</translation>
    </message>
    <message>
        <source>Each column is a stage now, and each row is where it leads one step later.</source>
        <translation>Chaque colonne est un stade actuel, et chaque ligne celui où il mène un pas plus tard.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>It holds no text and no file.</source>
        <translation>Il n’y a là ni texte ni fichier.</translation>
    </message>
    <message>
        <source>The text is larger than the limit of 20 MB.</source>
        <translation>Le texte dépasse la limite de 20 Mo.</translation>
    </message>
    <message>
        <source>As observations: %1
As a matrix: %2</source>
        <translation>Comme observations&#xa0;: %1
Comme matrice&#xa0;: %2</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <extracomment>Keep the English word in brackets, for someone who cannot read this language and wants to leave it.</extracomment>
        <translation>Lan&amp;gue (Language)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Celle du système</translation>
    </message>
    <message>
        <source>No step has changed.</source>
        <translation>Aucune étape n’a changé.</translation>
    </message>
    <message>
        <source>The change: %1.</source>
        <translation>La modification&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s own model has it too.</source>
        <translation>Le modèle propre au fichier l’a aussi reçue.</translation>
    </message>
    <message>
        <source>Their captions are marked until you have checked them.</source>
        <translation>Leurs commentaires sont signalés jusqu’à ce que vous les ayez vérifiés.</translation>
    </message>
    <message>
        <source>Keep it in the lesson</source>
        <translation>Les garder dans la leçon</translation>
    </message>
    <message>
        <source>The lesson&apos;s steps do not have this change.</source>
        <translation>Les étapes de la leçon n’ont pas cette modification.</translation>
    </message>
    <message>
        <source>Apply to all steps</source>
        <translation>Appliquer partout</translation>
    </message>
    <message>
        <source>Added as step 1. Set up the next scene and add that too; the Lesson button then starts from the first.</source>
        <translation>Ajouté comme étape 1. Préparez la scène suivante et ajoutez-la aussi&#x202f;; le bouton Leçon repart ensuite de la première.</translation>
    </message>
    <message>
        <source>Added as step %1.</source>
        <translation>Ajouté comme étape %1.</translation>
    </message>
    <message>
        <source>There is no change to apply. Correct the model first, here or at any step.</source>
        <translation>Il n’y a aucune modification à appliquer. Corrigez d’abord le modèle, ici ou à n’importe quelle étape.</translation>
    </message>
    <message>
        <source>Besides your correction, sliders have moved: %1. Should the steps take those values too?</source>
        <translation>Outre votre correction, des curseurs ont bougé&#xa0;: %1. Les étapes doivent-elles aussi prendre ces valeurs&#x202f;?</translation>
    </message>
    <message>
        <source>Only the correction</source>
        <translation>La correction seule</translation>
    </message>
    <message>
        <source>The sliders too</source>
        <translation>Les curseurs aussi</translation>
    </message>
    <message>
        <source>&amp;Keep the change in this step</source>
        <translation>&amp;Garder la modification dans cette étape</translation>
    </message>
    <message>
        <source>&amp;Keep them in the lesson</source>
        <translation>Les &amp;garder dans la leçon</translation>
    </message>
    <message>
        <source>Save the lesson as &amp;written</source>
        <translation>Enregistrer la leçon d’&amp;origine</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Print the lesson as &amp;written</source>
        <translation>Imprimer la leçon d’&amp;origine</translation>
    </message>
    <message>
        <source>Print what was &amp;tried</source>
        <translation>Imprimer les &amp;essais</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modèle</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>Le&amp;cture</translation>
    </message>
    <message>
        <source>&amp;Lesson</source>
        <translation>&amp;Leçon</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;ide</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Outils</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveau</translation>
    </message>
    <message>
        <source>Start a matrix, a table or equations of your own</source>
        <translation>Créer votre propre matrice, table ou système d’équations</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>Browse the built-in models and lessons</source>
        <translation>Parcourir les modèles et les leçons intégrés</translation>
    </message>
    <message>
        <source>Open a model, or a table that holds a matrix</source>
        <translation>Ouvrir un modèle, ou un tableau qui contient une matrice</translation>
    </message>
    <message>
        <source>Save the model with its pins and lesson</source>
        <translation>Enregistrer le modèle avec ses scénarios épinglés et sa leçon</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>Annuler la dernière modification</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Make that change again</source>
        <translation>Refaire cette modification</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Réinit.</translation>
    </message>
    <message>
        <source>Return every slider to its first value</source>
        <translation>Ramener chaque curseur à sa valeur initiale</translation>
    </message>
    <message>
        <source>Keep this scenario as broken curves to compare with, up to four at once</source>
        <translation>Garder ce scénario en courbes discontinues pour comparer, jusqu’à quatre à la fois</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Uncover the run step by step</source>
        <translation>Dévoiler la simulation pas à pas</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Leçon</translation>
    </message>
    <message>
        <source>Start or leave this model&apos;s lesson; Page Down and Page Up move through it</source>
        <translation>Commencer ou quitter la leçon de ce modèle&#x202f;; Page suiv. et Page préc. la parcourent</translation>
    </message>
    <message>
        <source>Export PNG</source>
        <translation>Export PNG</translation>
    </message>
    <message>
        <source>Save or copy a picture for a slide</source>
        <translation>Enregistrer ou copier une image pour une diapositive</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Projeter</translation>
    </message>
    <message>
        <source>Fill the screen, with large type; Esc leaves</source>
        <translation>Plein écran, en gros caractères&#x202f;; Échap pour quitter</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Nouveau…</translation>
    </message>
    <message>
        <source>E&amp;xamples…</source>
        <translation>E&amp;xemples…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>&amp;Export a picture…</source>
        <translation>Exporter une &amp;image…</translation>
    </message>
    <message>
        <source>Export a&amp;ll views…</source>
        <translation>Exporter &amp;toutes les vues…</translation>
    </message>
    <message>
        <source>Export a &amp;handout with answers…</source>
        <translation>Exporter un pol&amp;ycopié avec réponses…</translation>
    </message>
    <message>
        <source>Export a handout &amp;without answers…</source>
        <translation>Exporter un po&amp;lycopié sans réponses…</translation>
    </message>
    <message>
        <source>Export the run as &amp;CSV…</source>
        <translation>Exporter la simulation en &amp;CSV…</translation>
    </message>
    <message>
        <source>Export the &amp;matrix as CSV…</source>
        <translation>Exporter la &amp;matrice en CSV…</translation>
    </message>
    <message>
        <source>Export the worked l&amp;ife table as CSV…</source>
        <translation>Exporter la table de &amp;vie détaillée en CSV…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>Reset the &amp;sliders</source>
        <translation>Réinitialiser les c&amp;urseurs</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;oller</translation>
    </message>
    <message>
        <source>Paste as a &amp;new matrix…</source>
        <translation>Coller comme &amp;nouvelle matrice…</translation>
    </message>
    <message>
        <source>Copy the p&amp;icture</source>
        <translation>Copier l’&amp;image</translation>
    </message>
    <message>
        <source>Copy the num&amp;bers</source>
        <translation>Copier les nom&amp;bres</translation>
    </message>
    <message>
        <source>Copy the &amp;matrix as</source>
        <translation>Copier la &amp;matrice en</translation>
    </message>
    <message>
        <source>&amp;Title, notes and credit…</source>
        <translation>&amp;Titre, notes et source…</translation>
    </message>
    <message>
        <source>edit the notes</source>
        <translation>la modification des notes</translation>
    </message>
    <message>
        <source>S&amp;liders</source>
        <translation>&amp;Curseurs</translation>
    </message>
    <message>
        <source>&amp;Open observations…</source>
        <translation>&amp;Ouvrir des observations…</translation>
    </message>
    <message>
        <source>Paste o&amp;bservations</source>
        <translation>Coller des o&amp;bservations</translation>
    </message>
    <message>
        <source>T&amp;ype observations</source>
        <translation>Saisir des observatio&amp;ns</translation>
    </message>
    <message>
        <source>&amp;Pin this scenario</source>
        <translation>É&amp;pingler ce scénario</translation>
    </message>
    <message>
        <source>Pi&amp;ns</source>
        <translation>Scénarios épin&amp;glés</translation>
    </message>
    <message>
        <source>Remov&amp;e the last pin</source>
        <translation>R&amp;etirer le dernier scénario épinglé</translation>
    </message>
    <message>
        <source>&amp;Restore this scenario</source>
        <translation>&amp;Restaurer ce scénario</translation>
    </message>
    <message>
        <source>Re&amp;move this pin</source>
        <translation>Re&amp;tirer ce scénario</translation>
    </message>
    <message>
        <source>&amp;Compare side by side</source>
        <translation>&amp;Comparer côte à côte</translation>
    </message>
    <message>
        <source>&amp;Options</source>
        <translation>&amp;Options</translation>
    </message>
    <message>
        <source>Cur&amp;ves</source>
        <translation>Cour&amp;bes</translation>
    </message>
    <message>
        <source>Enlarge the &amp;next plot</source>
        <translation>Agrandir le graphique sui&amp;vant</translation>
    </message>
    <message>
        <source>&amp;Zoom in on the start</source>
        <translation>&amp;Zoomer sur le début</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Projeter</translation>
    </message>
    <message>
        <source>Presen&amp;t on</source>
        <translation>Pro&amp;jeter sur</translation>
    </message>
    <message>
        <source>Present with the &amp;editor</source>
        <translation>Projeter avec l’é&amp;diteur</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>Thème so&amp;mbre</translation>
    </message>
    <message>
        <source>&amp;Larger</source>
        <translation>P&amp;lus grand</translation>
    </message>
    <message>
        <source>&amp;Smaller</source>
        <translation>Plus pe&amp;tit</translation>
    </message>
    <message>
        <source>Ord&amp;inary size</source>
        <translation>Taille &amp;normale</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>&amp;Lecture ou pause</translation>
    </message>
    <message>
        <source>One step &amp;on</source>
        <translation>Un pas en a&amp;vant</translation>
    </message>
    <message>
        <source>One step &amp;back</source>
        <translation>Un pas en &amp;arrière</translation>
    </message>
    <message>
        <source>F&amp;aster</source>
        <translation>Plus v&amp;ite</translation>
    </message>
    <message>
        <source>&amp;Slower</source>
        <translation>&amp;Moins vite</translation>
    </message>
    <message>
        <source>Predict &amp;first, or reveal</source>
        <translation>&amp;Prédire d’abord, ou dévoiler</translation>
    </message>
    <message>
        <source>&amp;Roll the dice again</source>
        <translation>&amp;Relancer les dés</translation>
    </message>
    <message>
        <source>roll the dice</source>
        <translation>le lancer de dés</translation>
    </message>
    <message>
        <source>Show the &amp;whole run</source>
        <translation>Afficher &amp;toute la simulation</translation>
    </message>
    <message>
        <source>&amp;Start or leave the lesson</source>
        <translation>&amp;Commencer ou quitter la leçon</translation>
    </message>
    <message>
        <source>This model has no lesson yet. Set up the window as the class should see it, then add it as a step.</source>
        <translation>Ce modèle n’a pas encore de leçon. Réglez la fenêtre telle que la classe doit la voir, puis ajoutez-la comme étape.</translation>
    </message>
    <message>
        <source>&amp;Next step</source>
        <translation>Étape &amp;suivante</translation>
    </message>
    <message>
        <source>&amp;Previous step</source>
        <translation>Étape &amp;précédente</translation>
    </message>
    <message>
        <source>&amp;Add this as a step…</source>
        <translation>&amp;Ajouter comme étape…</translation>
    </message>
    <message>
        <source>&amp;Edit the steps…</source>
        <translation>&amp;Modifier les étapes…</translation>
    </message>
    <message>
        <source>Go &amp;back to this step as written</source>
        <translation>&amp;Revenir à l’étape d’origine</translation>
    </message>
    <message>
        <source>&amp;Keep the changes in this step</source>
        <translation>&amp;Garder les modifications dans cette étape</translation>
    </message>
    <message>
        <source>Apply the &amp;change to all steps</source>
        <translation>Appliquer la modification à &amp;toutes les étapes</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <extracomment>The manual is in English only, and a translation of this command should say so.</extracomment>
        <translation>&amp;Manuel (en anglais)</translation>
    </message>
    <message>
        <source>Your &amp;first lecture</source>
        <translation>Votre &amp;premier cours (en anglais)</translation>
    </message>
    <message>
        <source>A matrix by &amp;hand</source>
        <translation>Une matrice à la mai&amp;n</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossaire</translation>
    </message>
    <message>
        <source>&amp;About Instar</source>
        <translation>À propos d’&amp;Instar</translation>
    </message>
    <message>
        <source>Instar %1: population models for teaching.

Free software under the GNU General Public License, version 3.</source>
        <translation>Instar %1&#xa0;: des modèles de populations pour l’enseignement.

Logiciel libre sous Licence publique générale GNU, version 3.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Show all plots</source>
        <translation>Tous les graphiques</translation>
    </message>
    <message>
        <source>Enlarge this plot</source>
        <translation>Agrandir ce graphique</translation>
    </message>
    <message>
        <source>Copy this plot</source>
        <translation>Copier ce graphique</translation>
    </message>
    <message>
        <source>Copy its numbers</source>
        <translation>Copier ses nombres</translation>
    </message>
    <message>
        <source>Export this plot…</source>
        <translation>Exporter ce graphique…</translation>
    </message>
    <message>
        <source>add observations</source>
        <translation>l’ajout d’observations</translation>
    </message>
    <message>
        <source>change the unit</source>
        <translation>le changement d’unité</translation>
    </message>
    <message>
        <source>Count in %1</source>
        <translation>Compter en %1</translation>
    </message>
    <message>
        <source>You cancelled the rest.</source>
        <translation>Vous avez annulé le reste.</translation>
    </message>
    <message>
        <source>The pins were left behind, since a matrix and equations cannot be drawn together.</source>
        <translation>Les scénarios épinglés n’ont pas été repris, car une matrice et des équations ne peuvent pas être tracées ensemble.</translation>
    </message>
    <message>
        <source>What you pinned is still shown, to compare with.</source>
        <translation>Ce que vous avez épinglé reste affiché, pour comparer.</translation>
    </message>
    <message>
        <source>A pin of another life cycle shows only its total and its growth here. Its stages are in the Compare tab.</source>
        <translation>Un scénario épinglé d’un autre cycle de vie ne montre ici que son total et sa croissance. Ses stades sont dans l’onglet Comparer.</translation>
    </message>
    <message>
        <source>A pin of another model is drawn over time only, in colours of its own. The rest is in the Compare tab.</source>
        <translation>Un scénario épinglé d’un autre modèle n’est tracé qu’au cours du temps, dans ses propres couleurs. Le reste est dans l’onglet Comparer.</translation>
    </message>
    <message>
        <source>correct a name</source>
        <translation>la correction d’un nom</translation>
    </message>
    <message>
        <source>%1 is taken as a slider of its own. Did you mean %2?</source>
        <translation>%1 est lu comme un curseur à part. Vouliez-vous dire %2&#x202f;?</translation>
    </message>
    <message>
        <source>Yes: %1</source>
        <translation>Oui&#xa0;: %1</translation>
    </message>
    <message>
        <source>Every rate here is a fecundity, so each individual breeds and then dies. If some survive, select the cell and make it Both.</source>
        <translation>Tous les taux sont ici des fécondités&#xa0;: chaque individu se reproduit, puis meurt. Si certains survivent, sélectionnez la case et choisissez Les deux.</translation>
    </message>
    <message>
        <source>Each step of %1 is good or bad anew. For bad spells that last, raise the chance of repeating, under Mean.</source>
        <translation>Chaque pas de %1 est tiré à nouveau, bon ou mauvais. Pour de mauvaises séries qui durent, augmentez la probabilité de répétition, sous Moyenne.</translation>
    </message>
    <message>
        <source>add a slider</source>
        <translation>l’ajout d’un curseur</translation>
    </message>
    <message>
        <source>e is taken as Euler&apos;s number, 2.718.</source>
        <translation>e est lu comme le nombre d’Euler, 2,718.</translation>
    </message>
    <message>
        <source>Make e a slider</source>
        <translation>Faire de e un curseur</translation>
    </message>
    <message>
        <source>%1 is new, and now has a slider, at %2.</source>
        <translation>%1 est nouveau, et a maintenant un curseur, à %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n more names are new too.</source>
        <extracomment>For one: %n more name is new too.</extracomment>
        <translation>
            <numerusform>%n autre nom est aussi nouveau.</numerusform>
            <numerusform>%n autres noms sont aussi nouveaux.</numerusform>
        </translation>
    </message>
    <message>
        <source>Those observations were for a model that is no longer open.</source>
        <translation>Ces observations concernaient un modèle qui n’est plus ouvert.</translation>
    </message>
    <message>
        <source>change the start</source>
        <translation>la modification du début</translation>
    </message>
    <message>
        <source>Start at %1</source>
        <translation>Commencer à %1</translation>
    </message>
    <message>
        <source>The unsaved work could not be restored. %1</source>
        <translation>Le travail non enregistré n’a pas pu être restauré. %1</translation>
    </message>
    <message>
        <source>d MMMM &apos;at&apos; HH:mm</source>
        <translation>d MMMM &apos;à&apos; HH:mm</translation>
    </message>
    <message>
        <source>Instar ended with unsaved work on %1.</source>
        <translation>Instar s’est arrêté le %1 avec du travail non enregistré.</translation>
    </message>
    <message>
        <source>Restore it</source>
        <translation>Le restaurer</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>L’abandonner</translation>
    </message>
    <message>
        <source>Instar had unsaved work on the computer “%1” on %2, and may still be running there.</source>
        <translation>Instar avait du travail non enregistré sur l’ordinateur «&#xa0;%1&#xa0;» le %2, et y est peut-être encore ouvert.</translation>
    </message>
    <message>
        <source>Open a copy</source>
        <translation>Ouvrir une copie</translation>
    </message>
    <message>
        <source>Out of date: “%1” (%2) is not in the model yet. %3</source>
        <translation>Pas à jour&#xa0;: «&#xa0;%1&#xa0;» (%2) n’est pas encore dans le modèle. %3</translation>
    </message>
    <message>
        <source>These results are out of date.</source>
        <translation>Ces résultats ne sont pas à jour.</translation>
    </message>
    <message>
        <source>Show me why</source>
        <translation>Voir pourquoi</translation>
    </message>
    <message>
        <source>Discard all refused text</source>
        <translation>Abandonner tout texte refusé</translation>
    </message>
    <message>
        <source>Discard the refused text</source>
        <translation>Abandonner le texte refusé</translation>
    </message>
    <message>
        <source>The screen is blank. Any key brings it back.</source>
        <translation>L’écran est masqué. N’importe quelle touche le rétablit.</translation>
    </message>
    <message>
        <source>%1 (%2 × %3)</source>
        <translation>%1 (%2 × %3)</translation>
    </message>
    <message>
        <source>Cumulative risk</source>
        <translation>Risque cumulé</translation>
    </message>
    <message>
        <source>The movable diamond is the present setting.</source>
        <translation>Le losange, déplaçable, est le réglage actuel.</translation>
    </message>
    <message>
        <source>“%1” is no longer in the matrix, so its harvest or release has gone too.</source>
        <translation>«&#xa0;%1&#xa0;» n’est plus dans la matrice&#xa0;: son prélèvement ou son lâcher a disparu aussi.</translation>
    </message>
    <message>
        <source>“%1” is no longer in the matrix, so its rates in the environments have gone too.</source>
        <translation>«&#xa0;%1&#xa0;» n’est plus dans la matrice&#xa0;: ses taux dans les environnements ont disparu aussi.</translation>
    </message>
    <message>
        <source>Extinct below %1.</source>
        <translation>Extinction en dessous de %1.</translation>
    </message>
    <message>
        <source>Groups: %1.</source>
        <translation>Groupes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Tipping point</source>
        <translation>Point de bascule</translation>
    </message>
    <message>
        <source>An unstable equilibrium that parts two fates, as under a quota or an Allee effect: just above it the population rises, and just below it falls.</source>
        <translation>Un équilibre instable qui sépare deux issues, comme sous un quota ou un effet Allee&#xa0;: juste au-dessus la population monte, juste au-dessous elle baisse.</translation>
    </message>
    <message>
        <source>The headline, the counts, the cobweb and What if.</source>
        <translation>Le titre, les effectifs, la toile d’araignée et Et si.</translation>
    </message>
    <message>
        <source>Seasons and their cycle</source>
        <translation>Les saisons et leur cycle</translation>
    </message>
    <message>
        <source>Environments that come in turn. The product of their matrices takes the population through a whole cycle, and its λ is the growth per cycle.</source>
        <translation>Des environnements qui se succèdent. Le produit de leurs matrices fait parcourir un cycle entier à la population, et son λ est la croissance par cycle.</translation>
    </message>
    <message>
        <source>The headline, and the Season menu above the plots.</source>
        <translation>Le titre, et le menu Saison au-dessus des graphiques.</translation>
    </message>
    <message>
        <source>Still below %1 after the first release</source>
        <translation>Encore sous %1 après le premier lâcher</translation>
    </message>
    <message>
        <source>This leaves out the numbers that are removed or added.</source>
        <translation>Les individus retirés ou ajoutés n’y sont pas comptés.</translation>
    </message>
    <message>
        <source>The seasons come in turn, so a typical run grows as their product does.</source>
        <translation>Les saisons se succèdent&#xa0;: une simulation type croît comme leur produit.</translation>
    </message>
    <message>
        <source>Seasons&apos; product</source>
        <translation>Produit des saisons</translation>
    </message>
    <message>
        <source>Mean yield of the runs, steps %1 to %2</source>
        <translation>Rendement moyen, pas %1 à %2</translation>
    </message>
    <message>
        <source>How many are harvested or removed at a step, on average. A run that has died out yields nothing.</source>
        <translation>Le nombre prélevé ou retiré par pas, en moyenne. Une population éteinte a un rendement nul.</translation>
    </message>
    <message>
        <source>The most is about %1 a step, at about %2</source>
        <translation>Maximum d’environ %1 par pas, vers %2</translation>
    </message>
    <message>
        <source>Mean rates, λ per step</source>
        <translation>Taux moyens, λ par pas</translation>
    </message>
    <message>
        <source>A typical run neither grows nor shrinks at about %1.</source>
        <translation>La croissance type est nulle vers %1.</translation>
    </message>
    <message>
        <source>No value brings a typical run&apos;s growth to 1.</source>
        <translation>Aucune valeur n’amène la croissance type à 1.</translation>
    </message>
    <message>
        <source>At the start of %1</source>
        <translation>Au début&#xa0;: %1</translation>
    </message>
    <message>
        <source>One cycle later</source>
        <translation>Un cycle plus tard</translation>
    </message>
    <message>
        <source>at the long-run mix</source>
        <translation>à la structure stable</translation>
    </message>
    <message>
        <source>mean rates %1</source>
        <translation>taux moyens %1</translation>
    </message>
    <message>
        <source>λ per step</source>
        <translation>λ par pas</translation>
    </message>
    <message>
        <source>per cycle</source>
        <translation>par cycle</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>saison %1</translation>
    </message>
    <message>
        <source>start of %1</source>
        <translation>début&#xa0;: %1</translation>
    </message>
    <message>
        <source>cycle from %1</source>
        <translation>cycle depuis %1</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>Saison</translation>
    </message>
    <message>
        <source>The seasons come in turn, and each has its own rates and mix of stages.</source>
        <translation>Les saisons se succèdent, chacune avec ses taux et sa structure.</translation>
    </message>
    <message>
        <source>What is left of the slowest transient after each cycle.</source>
        <translation>Ce qui reste du transitoire le plus lent après chaque cycle.</translation>
    </message>
    <message>
        <source>n(t): the counts after t cycles. w: an eigenvector. c: how much of w the start holds.</source>
        <translation>n(t)&#xa0;: les effectifs après t cycles. w&#xa0;: un vecteur propre. c&#xa0;: le poids de w dans l’état initial.</translation>
    </message>
    <message>
        <source>typical run, at low density</source>
        <translation>simulation type, à faible densité</translation>
    </message>
    <message>
        <source>Long-run mean yield</source>
        <translation>Rendement moyen à long terme</translation>
    </message>
    <message>
        <source>The product of the seasons</source>
        <translation>Le produit des saisons</translation>
    </message>
    <message>
        <source>Neutral, N* = %1</source>
        <translation>Neutre, N* = %1</translation>
    </message>
    <message>
        <source>Unstable, N* = %1</source>
        <translation>Instable, N* = %1</translation>
    </message>
    <message>
        <source>λ per step = %1</source>
        <translation>λ par pas = %1</translation>
    </message>
    <message>
        <source>No change: %1</source>
        <translation>Sans changement&#xa0;: %1</translation>
    </message>
    <message>
        <source>no slope</source>
        <translation>pas de pente</translation>
    </message>
    <message>
        <source>The change in λ per cycle for each unit added to a rate</source>
        <translation>Variation de λ par cycle, par unité ajoutée à un taux</translation>
    </message>
    <message>
        <source>The change in λ for each unit added to a rate, before the harvest</source>
        <translation>Variation de λ par unité ajoutée à un taux, avant le prélèvement</translation>
    </message>
    <message>
        <source>The % change in λ per cycle for a 1% change in a rate</source>
        <translation>Variation en % de λ par cycle, pour 1&#xa0;% d’un taux</translation>
    </message>
    <message>
        <source>The factor for each step that would give the growth of a whole cycle.</source>
        <translation>Le facteur par pas qui donnerait la croissance d’un cycle entier.</translation>
    </message>
    <message>
        <source>λ per cycle</source>
        <translation>λ par cycle</translation>
    </message>
    <message>
        <source>The dominant eigenvalue of the product of the seasons&apos; matrices: the factor by which the population changes over a whole cycle in the long run.</source>
        <translation>La valeur propre dominante du produit des matrices des saisons&#xa0;: le facteur par lequel la population change sur un cycle entier, à long terme.</translation>
    </message>
    <message>
        <source>Solid where stable; dashed, a tipping point or unstable.</source>
        <translation>Trait plein si stable&#xa0;; tirets, point de bascule ou instable.</translation>
    </message>
    <message>
        <source>Solid where stable, dashed where not.</source>
        <translation>Trait plein si stable, tirets sinon.</translation>
    </message>
    <message>
        <source>From this start it dies out above %1.</source>
        <translation>Avec cet état initial, extinction au-delà de %1.</translation>
    </message>
    <message>
        <source>From this start, the most that can be kept up is %1 a step, at %2, with N* = %3</source>
        <translation>Avec cet état initial, le maximum durable est de %1 par pas, à %2, avec N* = %3</translation>
    </message>
    <message>
        <source>After one cycle, against a stable start</source>
        <translation>Après un cycle, face à un départ stable</translation>
    </message>
    <message>
        <source>Living to breed</source>
        <translation>Survie à maturité</translation>
    </message>
    <message>
        <source>A newborn&apos;s chance of reaching its first breeding</source>
        <translation>La probabilité qu’un nouveau-né se reproduise une première fois</translation>
    </message>
    <message>
        <source>Age at first breeding</source>
        <translation>Âge à la première reproduction</translation>
    </message>
    <message>
        <source>The mean, from birth, among those who do</source>
        <translation>La moyenne depuis la naissance, parmi ceux qui y arrivent</translation>
    </message>
    <message>
        <source>Find the value that gives λs = 1</source>
        <translation>Trouver la valeur qui donne λs = 1</translation>
    </message>
    <message>
        <source>Sets it to the value at which a typical run neither grows nor shrinks.</source>
        <translation>Lui donne la valeur à laquelle une simulation type ne croît ni ne décline.</translation>
    </message>
    <message>
        <source>A slider also changes the share that moves on, through λ</source>
        <translation>Un curseur change aussi la part qui change de stade, par l’effet de λ</translation>
    </message>
    <message>
        <source>to</source>
        <comment>between the ends of an axis</comment>
        <translation>à</translation>
    </message>
    <message>
        <source>A logarithmic axis must start above 0.</source>
        <translation>Un axe logarithmique doit commencer au-dessus de 0.</translation>
    </message>
    <message>
        <source>The second number must be larger than the first.</source>
        <translation>Le second nombre doit être plus grand que le premier.</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Axes</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Figer</translation>
    </message>
    <message>
        <source>Fit to the curves</source>
        <translation>Ajuster aux courbes</translation>
    </message>
    <message>
        <source>Keeps this range, so that a drag moves the curves and not the scale.</source>
        <translation>Garde cet intervalle&#xa0;: un glissement déplace alors les courbes, et non l’échelle.</translation>
    </message>
    <message>
        <source>Find a value</source>
        <translation>Trouver une valeur</translation>
    </message>
    <message>
        <source>What is wanted</source>
        <translation>La grandeur visée</translation>
    </message>
    <message>
        <source>The value that you want</source>
        <translation>La valeur souhaitée</translation>
    </message>
    <message>
        <source>What is to give it</source>
        <translation>Le paramètre à modifier</translation>
    </message>
    <message>
        <source>I want</source>
        <translation>Je veux</translation>
    </message>
    <message>
        <source>By changing</source>
        <translation>En changeant</translation>
    </message>
    <message>
        <source>Type a number above 0.</source>
        <translation>Saisissez un nombre supérieur à 0.</translation>
    </message>
    <message>
        <source>gets no nearer</source>
        <translation>n’en approche pas</translation>
    </message>
    <message>
        <source>at best %1, at %2</source>
        <translation>au mieux %1, à %2</translation>
    </message>
    <message>
        <source>None of them can give it alone.</source>
        <translation>Aucun ne peut la donner à lui seul.</translation>
    </message>
    <message>
        <source>None of them can give it alone. The nearest is %1, with %2 at %3.</source>
        <translation>Aucun ne peut la donner à lui seul. Le plus proche est %1, avec %2 à %3.</translation>
    </message>
    <message>
        <source>%1 cannot give it: the nearest is %2, at %3.</source>
        <translation>%1 ne peut pas la donner&#xa0;: le plus proche est %2, à %3.</translation>
    </message>
    <message>
        <source>find a value</source>
        <translation>la recherche d’une valeur</translation>
    </message>
    <message>
        <source>Life &amp;cycle: draw the stages and arrows, and the matrix fills in</source>
        <translation>C&amp;ycle de vie&#xa0;: dessinez stades et flèches, la matrice se remplit</translation>
    </message>
    <message>
        <source>Final sizes and long-run growth</source>
        <translation>Effectifs finaux et croissance à long terme</translation>
    </message>
    <message>
        <source>Two more plots: where the runs end, and why they fall short of λ.</source>
        <translation>Deux graphiques de plus&#xa0;: où finissent les simulations, et pourquoi elles restent en deçà de λ.</translation>
    </message>
    <message>
        <source>Threshold %1</source>
        <translation>Seuil %1</translation>
    </message>
    <message>
        <source>Drag to move the threshold.</source>
        <translation>Faites glisser pour déplacer le seuil.</translation>
    </message>
    <message>
        <source>The estimate of the typical run is by Tuljapurkar&apos;s formula</source>
        <translation>L’estimation de la simulation type suit la formule de Tuljapurkar</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimation</translation>
    </message>
    <message>
        <source>Natural logarithms</source>
        <translation>Logarithmes népériens</translation>
    </message>
    <message>
        <source>Drag to change the start of %1.</source>
        <translation>Faites glisser pour changer la valeur de départ de %1.</translation>
    </message>
    <message>
        <source>%1 at the end of the run</source>
        <translation>%1 à la fin de la simulation</translation>
    </message>
    <message>
        <source>Where the run ends, as one starting count changes and all else stays.</source>
        <translation>Où finit la simulation quand un effectif de départ change, toutes choses égales par ailleurs.</translation>
    </message>
    <message>
        <source>%1 at the start</source>
        <translation>%1 au départ</translation>
    </message>
    <message>
        <source>Drag to change the present value.</source>
        <translation>Faites glisser pour changer la valeur actuelle.</translation>
    </message>
    <message>
        <source>Steady growth at λ</source>
        <translation>Croissance au taux λ</translation>
    </message>
    <message>
        <source>Steady growth</source>
        <translation>Croissance régulière</translation>
    </message>
    <message>
        <source>Steady growth at λ lies above this plot.</source>
        <translation>La croissance au taux λ passe au-dessus de ce graphique.</translation>
    </message>
    <message>
        <source>Steady growth, traced back from the end</source>
        <translation>Croissance au taux λ, à rebours depuis la fin</translation>
    </message>
    <message>
        <source>Traced back</source>
        <translation>À rebours</translation>
    </message>
    <message>
        <source>Steady growth, traced back, lies above this plot.</source>
        <translation>La croissance à rebours passe au-dessus de ce graphique.</translation>
    </message>
    <message>
        <source>No steady growth to trace back: a run with chance does not grow at λ.</source>
        <translation>Pas de croissance à rebours&#xa0;: une simulation aléatoire ne croît pas au taux λ.</translation>
    </message>
    <message>
        <source>No steady growth to trace back: with numbers removed or added, the run does not grow at λ.</source>
        <translation>Pas de croissance à rebours&#xa0;: avec des retraits ou des ajouts, la simulation ne croît pas au taux λ.</translation>
    </message>
    <message>
        <source>No steady growth to trace back: the rates change with time, so no one λ leads to the last total.</source>
        <translation>Pas de croissance à rebours&#xa0;: les taux changent avec le temps, donc aucun λ unique ne mène au dernier total.</translation>
    </message>
    <message>
        <source>No steady growth to trace back: with crowding, the run does not end up growing at λ.</source>
        <translation>Pas de croissance à rebours&#xa0;: avec la densité-dépendance, la simulation ne finit pas par croître au taux λ.</translation>
    </message>
    <message>
        <source>No steady growth to trace back: from this start, the run does not end up growing at λ.</source>
        <translation>Pas de croissance à rebours&#xa0;: depuis cet état initial, la simulation ne finit pas par croître au taux λ.</translation>
    </message>
    <message>
        <source>No steady growth: λ is 0.</source>
        <translation>Pas de croissance régulière&#xa0;: λ vaut 0.</translation>
    </message>
    <message>
        <source>%1 shared</source>
        <translation>%1 en tout</translation>
    </message>
    <message>
        <source>Double-click to add a stage. Drag one onto another for an arrow. Drag a rate to change it. Right-click for more.</source>
        <translation>Double-clic&#xa0;: nouveau stade. Glissez un stade sur un autre pour une flèche, ou un taux pour le changer. Clic droit&#xa0;: menu.</translation>
    </message>
    <message>
        <source>Tidy</source>
        <translation>Ranger</translation>
    </message>
    <message>
        <source>Puts the stages back in order.</source>
        <translation>Remet les stades en ordre.</translation>
    </message>
    <message>
        <source>The survival of %1 is multiplied by %2.</source>
        <translation>La survie de %1 est multipliée par %2.</translation>
    </message>
    <message>
        <source>The forward exponential: growth at exactly λ, starting from the first total.</source>
        <translation>L’exponentielle directe&#xa0;: une croissance au taux λ exactement, à partir du premier total.</translation>
    </message>
    <message>
        <source>The backward exponential: growth at exactly λ, ending at the last total.</source>
        <translation>L’exponentielle à rebours&#xa0;: une croissance au taux λ exactement, jusqu’au dernier total.</translation>
    </message>
    <message>
        <source>Show growth as</source>
        <translation>Croissance comme</translation>
    </message>
    <message>
        <source>A factor, λ</source>
        <translation>Un facteur, λ</translation>
    </message>
    <message>
        <source>A rate, r = ln λ</source>
        <translation>Un taux, r = ln λ</translation>
    </message>
    <message>
        <source>all stages</source>
        <translation>tous les stades</translation>
    </message>
    <message>
        <source>The plots can keep to one group, and to its total.</source>
        <translation>Les graphiques peuvent se limiter à un groupe et à son total.</translation>
    </message>
    <message>
        <source>%1, of which %2 here</source>
        <translation>%1, dont %2 ici</translation>
    </message>
    <message>
        <source>change an action</source>
        <translation>la modification d’une action</translation>
    </message>
    <message>
        <source>Drag to change when it ends: %1</source>
        <translation>Faites glisser pour changer la fin&#xa0;: %1</translation>
    </message>
    <message>
        <source>Drag to change when it begins: %1</source>
        <translation>Faites glisser pour changer le début&#xa0;: %1</translation>
    </message>
    <message>
        <source>Total after %1</source>
        <translation>Total après %1</translation>
    </message>
    <message>
        <source>without chance</source>
        <translation>sans hasard</translation>
    </message>
    <message>
        <source>Any slider, cell or starting count. A slider is varied over its own range.</source>
        <translation>Un curseur, une case ou un effectif de départ. Un curseur varie sur son propre intervalle.</translation>
    </message>
    <message>
        <source>Crowding multiplies fecundity by %1</source>
        <translation>La densité multiplie la fécondité par %1</translation>
    </message>
    <message>
        <source>Crowding multiplies the survival of %1 by %2</source>
        <translation>La densité multiplie la survie de %1 par %2</translation>
    </message>
    <message>
        <source>%1, where N is the total.</source>
        <translation>%1, où N est le total.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>The broken curves, without markers. Click to name, restore or remove this pin.</source>
        <translation>Les courbes discontinues, sans marqueurs. Cliquez pour nommer, restaurer ou retirer ce scénario épinglé.</translation>
    </message>
    <message>
        <source>&amp;Find what gives a λ or an N*…</source>
        <translation>Trouver ce &amp;qui donne un λ ou un N*…</translation>
    </message>
    <message>
        <source>Set the &amp;axes of</source>
        <translation>Régler les a&amp;xes de</translation>
    </message>
    <message>
        <source>&amp;Reset axes</source>
        <translation>Axes &amp;initiaux</translation>
    </message>
    <message>
        <source>Sliders to sho&amp;w</source>
        <translation>Curseurs à a&amp;fficher</translation>
    </message>
    <message>
        <source>Set the axes…</source>
        <translation>Régler les axes…</translation>
    </message>
    <message>
        <source>&amp;Name this pin…</source>
        <translation>&amp;Nommer ce scénario…</translation>
    </message>
    <message>
        <source>Name this pin</source>
        <translation>Nommer ce scénario</translation>
    </message>
    <message>
        <source>Its name, or nothing to call it by what differs:</source>
        <translation>Son nom (laissez vide pour le désigner par ce qui diffère)&#xa0;:</translation>
    </message>
    <message>
        <source>Steady growth at λ (forward and backward exponential)</source>
        <translation>Croissance au taux λ (exponentielles directe et à rebours)</translation>
    </message>
    <message>
        <source>Details, under the headline, and Compare.</source>
        <translation>Détails, sous le titre, et Comparer.</translation>
    </message>
    <message>
        <source>Hold the axes</source>
        <translation>Figer les axes</translation>
    </message>
    <message>
        <source>%1, replacing its formula</source>
        <translation>%1, à la place de sa formule</translation>
    </message>
    <message>
        <source>Rates are shown before the Allee effect, which cuts them to 0 among very few.</source>
        <translation>Les taux sont donnés avant l’effet Allee, qui les ramène à 0 quand l’effectif est très faible.</translation>
    </message>
    <message>
        <source>No stage table gives these cells, so the model is now a plain matrix, without durations.</source>
        <translation>Aucune table des stades ne donne ces cases&#xa0;: le modèle est maintenant une simple matrice, sans durées.</translation>
    </message>
    <message numerus="yes">
        <source>The sliders of steps %1 are put back, since they met a goal.</source>
        <extracomment>For one: The sliders of step %1 are put back, since they met a goal.</extracomment>
        <translation>
            <numerusform>Les curseurs de l’étape %1 sont remis en place, car ils atteignaient un objectif.</numerusform>
            <numerusform>Les curseurs des étapes %1 sont remis en place, car ils atteignaient un objectif.</numerusform>
        </translation>
    </message>
    <message>
        <source>(no name) %1</source>
        <translation>(sans nom) %1</translation>
    </message>
    <message>
        <source>The whole answer</source>
        <translation>Réponse complète</translation>
    </message>
    <message>
        <source>Files that were left out</source>
        <translation>Fichiers écartés</translation>
    </message>
    <message>
        <source>Not in the table, or not whole:</source>
        <translation>Absents du tableau, ou incomplets&#xa0;:</translation>
    </message>
    <message>
        <source>Open at this step</source>
        <translation>Ouvrir à cette étape</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>Exporter en CSV…</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Réponses</translation>
    </message>
    <message>
        <source>Goal: %1.</source>
        <translation>Objectif&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Votre réponse</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a student</comment>
        <translation>Nom</translation>
    </message>
    <message>
        <source>The model is that of the step before.</source>
        <translation>Le modèle est celui de l’étape précédente.</translation>
    </message>
    <message>
        <source>Figure %1</source>
        <translation>Figure %1</translation>
    </message>
    <message>
        <source>(no answer)</source>
        <translation>(sans réponse)</translation>
    </message>
    <message>
        <source>Goal met: %1.</source>
        <translation>Objectif atteint&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Goal, not yet met: %1.</source>
        <translation>Objectif à atteindre&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Keep this view</source>
        <translation>Garder cette vue</translation>
    </message>
    <message>
        <source>What does it show?</source>
        <translation>Que montre-t-elle&#xa0;?</translation>
    </message>
    <message>
        <source>Keep this view, to hand in…</source>
        <translation>Garder cette vue pour la rendre…</translation>
    </message>
    <message>
        <source>Hand in…</source>
        <translation>Rendre en PDF…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimer…</translation>
    </message>
    <message>
        <source>Save a student&apos;s copy…</source>
        <translation>Enregistrer une copie étudiant…</translation>
    </message>
    <message>
        <source>Open a folder of returned worksheets…</source>
        <translation>Ouvrir un dossier de fiches rendues…</translation>
    </message>
    <message>
        <source>The total is %1.</source>
        <translation>Le total est de %1.</translation>
    </message>
    <message>
        <source>Type a whole number from 0 to %1.</source>
        <translation>Saisissez un entier de 0 à %1.</translation>
    </message>
    <message>
        <source>Power k</source>
        <translation>Puissance k</translation>
    </message>
    <message>
        <source>How many times the matrix is applied.</source>
        <translation>Le nombre de fois que la matrice est appliquée.</translation>
    </message>
    <message>
        <source>Each column of %1 is what one individual of that stage has become. n(0) is the start.</source>
        <translation>Chaque colonne de %1 donne ce qu’est devenu un individu de ce stade. n(0) est l’état initial.</translation>
    </message>
    <message>
        <source>The inverse A⁻¹ undoes A. n(0) is the start.</source>
        <translation>L’inverse A⁻¹ annule l’effet de A. n(0) est l’état initial.</translation>
    </message>
    <message>
        <source>A count is negative, so no real population could have led to this start.</source>
        <translation>Un effectif est négatif&#xa0;: aucune population réelle n’a pu conduire à cet état initial.</translation>
    </message>
    <message>
        <source>The characteristic polynomial</source>
        <translation>Le polynôme caractéristique</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coefficient</translation>
    </message>
    <message>
        <source>Its roots</source>
        <translation>Ses racines</translation>
    </message>
    <message>
        <source>These are the eigenvalues.</source>
        <translation>Ce sont les valeurs propres.</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>Racine</translation>
    </message>
    <message>
        <source>This is worked out for up to %1 stages.</source>
        <translation>Ce calcul est limité à %1 stades.</translation>
    </message>
    <message>
        <source>The matrix, taken from λ times the identity I</source>
        <translation>λ fois l’identité I, moins la matrice</translation>
    </message>
    <message>
        <source>This is the matrix alone, as if its rates never changed. The run may differ.</source>
        <translation>Il s’agit de la matrice seule, comme si ses taux ne changeaient jamais. La simulation peut différer.</translation>
    </message>
    <message>
        <source>The roots of %1</source>
        <translation>Les racines de %1</translation>
    </message>
    <message>
        <source>Scale w so that</source>
        <translation>Normaliser w</translation>
    </message>
    <message>
        <source>Any multiple of an eigenvector is one too.</source>
        <translation>Tout multiple d’un vecteur propre en est aussi un.</translation>
    </message>
    <message>
        <source>the sizes sum to 1</source>
        <translation>somme des modules à 1</translation>
    </message>
    <message>
        <source>the entries sum to 1</source>
        <translation>somme égale à 1</translation>
    </message>
    <message>
        <source>the first entry is 1</source>
        <translation>première composante à 1</translation>
    </message>
    <message>
        <source>the length is 1</source>
        <translation>norme égale à 1</translation>
    </message>
    <message>
        <source>Dying dx</source>
        <translation>Décès dx</translation>
    </message>
    <message>
        <source>Mortality qx</source>
        <translation>Mortalité qx</translation>
    </message>
    <message>
        <source>Time left ex</source>
        <translation>Espérance ex</translation>
    </message>
    <message>
        <source>Every step in numbers; also the life table&apos;s working, powers of the matrix and its inverse.</source>
        <translation>Chaque pas en chiffres&#xa0;; et aussi les calculs de la table de vie, les puissances de la matrice et son inverse.</translation>
    </message>
    <message>
        <source>When does it reach</source>
        <translation>Quand atteint-on</translation>
    </message>
    <message>
        <source>A count to wait for, from this start. Leave it empty for none.</source>
        <translation>L’effectif à atteindre à partir de cet état initial. Laissez vide pour n’en marquer aucun.</translation>
    </message>
    <message>
        <source>it has not reached %1 by step %2.</source>
        <translation>l’effectif n’a pas atteint %1 au pas %2.</translation>
    </message>
    <message>
        <source>it starts at %1.</source>
        <translation>l’effectif part de %1.</translation>
    </message>
    <message>
        <source>it first reaches %1 at step %2 (%3), going from %4 to %5.</source>
        <translation>l’effectif atteint %1 pour la première fois au pas %2 (%3), en passant de %4 à %5.</translation>
    </message>
    <message>
        <source>That is beyond the end of the plot.</source>
        <translation>C’est au-delà de la fin du graphique.</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>Effectif</translation>
    </message>
    <message>
        <source>The total, a group or one stage.</source>
        <translation>Le total, un groupe ou un stade.</translation>
    </message>
    <message>
        <source>%1, in this run</source>
        <translation>%1, dans cette simulation</translation>
    </message>
    <message>
        <source>Powers of the matrix</source>
        <translation>Puissances de la matrice</translation>
    </message>
    <message>
        <source>One step back: the inverse</source>
        <translation>Un pas en arrière&#xa0;: l’inverse</translation>
    </message>
    <message>
        <source>The run, or the working that an exercise asks for.</source>
        <translation>La simulation, ou les calculs que demande un exercice.</translation>
    </message>
    <message>
        <source>Copy the numbers as shown</source>
        <translation>Copier les nombres tels qu’affichés</translation>
    </message>
    <message>
        <source>Kept. File ▸ Hand in makes one PDF of all that you keep.</source>
        <translation>Vue gardée. Fichier ▸ Rendre en PDF réunit tout ce que vous gardez.</translation>
    </message>
    <message>
        <source>Geometric growth, by a factor λ</source>
        <translation>Croissance géométrique, d’un facteur λ</translation>
    </message>
    <message>
        <source>Exponential growth, at a rate r</source>
        <translation>Croissance exponentielle, au taux r</translation>
    </message>
    <message>
        <source>Births and deaths once a step: λ = 1 + b − d</source>
        <translation>Naissances et décès à chaque pas&#xa0;: λ = 1 + b − d</translation>
    </message>
    <message>
        <source>Births and deaths all the time: r = b − d</source>
        <translation>Naissances et décès en continu&#xa0;: r = b − d</translation>
    </message>
    <message>
        <source>Logistic growth, in steps</source>
        <translation>Croissance logistique discrète</translation>
    </message>
    <message>
        <source>and</source>
        <comment>between names</comment>
        <extracomment>The word that joins two names in the heading of a glossary entry.</extracomment>
        <translation>et</translation>
    </message>
    <message>
        <source>A factor by which the matrix multiplies some pattern of stages. A complex one, with a real and an imaginary part, makes its pattern oscillate.</source>
        <translation>Facteur par lequel la matrice multiplie une certaine répartition des stades. Une valeur complexe, avec une partie réelle et une partie imaginaire, fait osciller sa répartition.</translation>
    </message>
    <message>
        <source>Eigenvalues; for equations, Equilibria.</source>
        <translation>Valeurs propres&#xa0;; pour les équations, Équilibres.</translation>
    </message>
    <message>
        <source>Characteristic polynomial, roots</source>
        <translation>Polynôme caractéristique, racines</translation>
    </message>
    <message>
        <source>det(λI − A), where I is the identity matrix. It is 0 at each eigenvalue, and nowhere else.</source>
        <translation>det(λI − A), où I est la matrice identité. Il vaut 0 en chaque valeur propre, et nulle part ailleurs.</translation>
    </message>
    <message>
        <source>Table, under Show.</source>
        <translation>Tableau, sous Voir.</translation>
    </message>
    <message>
        <source>Powers, inverse and identity</source>
        <translation>Puissances, inverse et identité</translation>
    </message>
    <message>
        <source>The power Aᵏ takes the counts k steps on at once. The inverse takes them one step back. The identity matrix changes nothing.</source>
        <translation>La puissance Aᵏ fait avancer les effectifs de k pas d’un coup. L’inverse les fait reculer d’un pas. La matrice identité ne change rien.</translation>
    </message>
    <message>
        <source>Life table, lx, nx, mx</source>
        <translation>Table de vie, lx, nx, mx</translation>
    </message>
    <message>
        <source>For each age x: the share of newborns still alive (lx), or their number (nx), and the offspring of each (mx).</source>
        <translation>Pour chaque âge x&#xa0;: la proportion des nouveau-nés encore en vie (lx), ou leur nombre (nx), et les descendants de chacun (mx).</translation>
    </message>
    <message>
        <source>The menu over the matrix, and Table.</source>
        <translation>Le menu au-dessus de la matrice, et Tableau.</translation>
    </message>
    <message>
        <source>Mortality, dx, qx, ex</source>
        <translation>Mortalité, dx, qx, ex</translation>
    </message>
    <message>
        <source>dx is the share of all newborns who die at age x, and qx the share of those who reach it. ex is the mean time that they have left.</source>
        <translation>dx est la proportion de tous les nouveau-nés qui meurent à l’âge x, et qx la proportion de ceux qui l’atteignent. ex est le temps moyen qu’il leur reste à vivre.</translation>
    </message>
    <message>
        <source>Census (pre-breeding, post-breeding)</source>
        <translation>Recensement (pré-reproduction, post-reproduction)</translation>
    </message>
    <message>
        <source>When the population is counted: just before the births, or just after. It changes the matrix&apos;s first row, and not λ.</source>
        <translation>Le moment où la population est comptée&#xa0;: juste avant les naissances, ou juste après. Il change la première ligne de la matrice, mais pas λ.</translation>
    </message>
    <message>
        <source>Under the life table.</source>
        <translation>Sous la table de vie.</translation>
    </message>
    <message>
        <source>Leslie matrix, age class, stage and group</source>
        <translation>Matrice de Leslie, classe d’âge, stade et groupe</translation>
    </message>
    <message>
        <source>A stage is a set of individuals with the same rates. In a Leslie matrix the stages are age classes, each one step long. A group is several stages under one name.</source>
        <translation>Un stade réunit les individus qui ont les mêmes taux. Dans une matrice de Leslie, les stades sont des classes d’âge d’un pas chacune. Un groupe réunit plusieurs stades sous un même nom.</translation>
    </message>
    <message>
        <source>The rows and columns of the matrix.</source>
        <translation>Les lignes et les colonnes de la matrice.</translation>
    </message>
    <message>
        <source>Semi-log, logarithm, ln</source>
        <translation>Semi-log, logarithme, ln</translation>
    </message>
    <message>
        <source>On a logarithmic axis, equal factors take equal room, so steady growth is a straight line. ln is the natural logarithm, to base e.</source>
        <translation>Sur un axe logarithmique, des facteurs égaux occupent la même place&#xa0;: une croissance régulière y est une droite. ln est le logarithme népérien, de base e.</translation>
    </message>
    <message>
        <source>The second plot of Overview.</source>
        <translation>Le deuxième graphique de l’Aperçu.</translation>
    </message>
    <message>
        <source>Rate of increase, r, and doubling time</source>
        <translation>Taux d’accroissement, r, et temps de doublement</translation>
    </message>
    <message>
        <source>r = ln λ is the growth per individual in continuous time. The population doubles, or halves, in ln 2 / |r| steps.</source>
        <translation>r = ln λ est la croissance par individu en temps continu. La population double, ou diminue de moitié, en ln 2 / |r| pas.</translation>
    </message>
    <message>
        <source>The headline, and Details.</source>
        <translation>Le titre, et Détails.</translation>
    </message>
    <message>
        <source>Convergence and transients</source>
        <translation>Convergence et régime transitoire</translation>
    </message>
    <message>
        <source>The early swings of a run are its transients. As they fade, its proportions converge on the stable distribution.</source>
        <translation>Les premières oscillations d’une simulation forment son régime transitoire. À mesure qu’elles s’amortissent, ses proportions convergent vers la distribution stable.</translation>
    </message>
    <message>
        <source>Eigenvalues, and Structure.</source>
        <translation>Valeurs propres, et Structure.</translation>
    </message>
    <message>
        <source>Pyramid, structure</source>
        <translation>Pyramide, structure</translation>
    </message>
    <message>
        <source>The share of the population in each stage, as bars stacked from young to old.</source>
        <translation>La proportion de la population dans chaque stade, en barres empilées des plus jeunes aux plus âgés.</translation>
    </message>
    <message>
        <source>Crowding, Beverton-Holt, Ricker, logistic, carrying capacity, K</source>
        <translation>Effet de la densité, Beverton-Holt, Ricker, logistique, capacité de charge, K</translation>
    </message>
    <message>
        <source>Laws by which growth slows as numbers rise. Beverton-Holt settles smoothly, while Ricker and the logistic in steps can overshoot. K is the number at which growth stops.</source>
        <translation>Lois selon lesquelles la croissance ralentit quand l’effectif augmente. Beverton-Holt se stabilise sans osciller, tandis que Ricker et la logistique discrète peuvent dépasser l’équilibre. K est l’effectif auquel la croissance s’arrête.</translation>
    </message>
    <message>
        <source>The menu under the density slider, and New.</source>
        <translation>Le menu sous le curseur de densité, et Nouveau.</translation>
    </message>
    <message>
        <source>Allee effect</source>
        <translation>Effet Allee</translation>
    </message>
    <message>
        <source>The few do badly, as when mates are hard to find. Below some number the population may then fall to nothing.</source>
        <translation>Les petites populations se portent mal, par exemple faute de partenaires. Sous un certain effectif, la population peut alors disparaître.</translation>
    </message>
    <message>
        <source>The menu under the density slider.</source>
        <translation>Le menu sous le curseur de densité.</translation>
    </message>
    <message>
        <source>Quota and release</source>
        <translation>Quota et lâcher</translation>
    </message>
    <message>
        <source>A fixed number that is taken, or added, after each step, however many there are.</source>
        <translation>Un nombre fixe d’individus prélevés, ou ajoutés, après chaque pas, quel que soit l’effectif.</translation>
    </message>
    <message>
        <source>Add.</source>
        <translation>Ajouter.</translation>
    </message>
    <message>
        <source>Mean matrix, mean and median</source>
        <translation>Matrice moyenne, moyenne et médiane</translation>
    </message>
    <message>
        <source>The mean matrix averages each rate over the environments. The mean of many runs is held up by a few lucky ones; half of the runs lie above their median.</source>
        <translation>La matrice moyenne fait la moyenne de chaque taux sur les environnements. La moyenne de nombreuses simulations est tirée vers le haut par les plus favorables&#xa0;; la moitié des simulations dépassent leur médiane.</translation>
    </message>
    <message>
        <source>Chance.</source>
        <translation>Hasard.</translation>
    </message>
    <message>
        <source>Threshold, cumulative risk and seed</source>
        <translation>Seuil, risque cumulé et graine</translation>
    </message>
    <message>
        <source>A run counts as extinct from the first step at which it is below the threshold, so the risk can only rise with time. The seed decides the draws: the same seed gives the same runs.</source>
        <translation>Une simulation compte comme éteinte dès le premier pas où elle passe sous le seuil&#xa0;: le risque ne peut donc que croître avec le temps. La graine fixe les tirages&#xa0;: la même graine donne les mêmes simulations.</translation>
    </message>
    <message>
        <source>Jacobian and stability</source>
        <translation>Jacobienne et stabilité</translation>
    </message>
    <message>
        <source>The slopes of the equations at an equilibrium. If all its eigenvalues have negative real parts, a small push fades and the equilibrium is stable; if one is positive, it is unstable.</source>
        <translation>Les pentes des équations en un équilibre. Si toutes ses valeurs propres ont une partie réelle négative, une petite perturbation s’amortit et l’équilibre est stable&#xa0;; si l’une est positive, il est instable.</translation>
    </message>
    <message>
        <source>Limit cycle and chaos</source>
        <translation>Cycle limite et chaos</translation>
    </message>
    <message>
        <source>A limit cycle repeats for ever, and draws in the runs near it. A chaotic run never repeats, and a tiny change in its start soon gives another course.</source>
        <translation>Un cycle limite se répète indéfiniment et attire les trajectoires voisines. Une trajectoire chaotique ne se répète jamais, et un infime changement de l’état initial en donne vite une autre.</translation>
    </message>
    <message>
        <source>The headline, and What if.</source>
        <translation>Le titre, et Et si.</translation>
    </message>
    <message>
        <source>Variable, parameter, output and pulse</source>
        <translation>Variable, paramètre, sortie et impulsion</translation>
    </message>
    <message>
        <source>A variable changes by its equation. A parameter is set by a slider. An output is worked out from the two. A pulse makes variables jump at given times.</source>
        <translation>Une variable évolue selon son équation. Un paramètre se règle avec un curseur. Une sortie se calcule à partir des deux. Une impulsion fait sauter des variables à des instants donnés.</translation>
    </message>
    <message>
        <source>The editor, for equations.</source>
        <translation>L’éditeur, pour les équations.</translation>
    </message>
    <message>
        <source>Fit, least squares</source>
        <translation>Ajustement, moindres carrés</translation>
    </message>
    <message>
        <source>The values of the free parameters that make the sum of the squared residuals smallest.</source>
        <translation>Les valeurs des paramètres libres qui minimisent la somme des carrés des résidus.</translation>
    </message>
    <message>
        <source>Fit.</source>
        <translation>Ajustement.</translation>
    </message>
    <message>
        <source>Worksheet and goal</source>
        <translation>Fiche et objectif</translation>
    </message>
    <message>
        <source>A lesson whose steps ask for answers. A goal is a result to reach with the sliders, and is ticked while the model meets it.</source>
        <translation>Une leçon dont les étapes demandent des réponses. Un objectif est un résultat à atteindre avec les curseurs&#xa0;; il est coché tant que le modèle l’atteint.</translation>
    </message>
    <message>
        <source>The Lesson menu.</source>
        <translation>Le menu Leçon.</translation>
    </message>
    <message>
        <source>Population size</source>
        <translation>Effectif</translation>
    </message>
    <message>
        <source>Population size, semi-log</source>
        <translation>Effectif, semi-log</translation>
    </message>
    <message numerus="yes">
        <source>%1 fates, as a matrix of %n stages</source>
        <extracomment>For one: %1 fates, as a matrix of %n stage</extracomment>
        <translation>
            <numerusform>%1 devenirs, en matrice de %n stade</numerusform>
            <numerusform>%1 devenirs, en matrice de %n stades</numerusform>
        </translation>
    </message>
    <message>
        <source>Click what you want to change.</source>
        <translation>Cliquez sur ce que vous voulez changer.</translation>
    </message>
    <message>
        <source>Co&amp;unts of one population over time: type or paste them</source>
        <translation>Co&amp;mptages d’une population au fil du temps&#xa0;: à saisir ou à coller</translation>
    </message>
    <message>
        <source>Density dependence (density, a)</source>
        <translation>Densité-dépendance (densité, a)</translation>
    </message>
    <message>
        <source>Log growth, μ and σ²</source>
        <translation>Croissance log, μ et σ²</translation>
    </message>
    <message>
        <source>ln(N(t+1) / N(t)) for each step between counts. μ is its mean in a unit of time, and σ² its variance: how much good and bad years differ.</source>
        <translation>ln(N(t+1) / N(t)) pour chaque pas entre deux comptages. μ en est la moyenne par unité de temps, et σ² la variance&#xa0;: l’écart entre bonnes et mauvaises années.</translation>
    </message>
    <message>
        <source>Counts.</source>
        <translation>Comptages.</translation>
    </message>
    <message>
        <source>Law, theta-logistic, AICc and weight</source>
        <translation>Loi, thêta-logistique, AICc et poids</translation>
    </message>
    <message>
        <source>A law says how growth depends on the count; the theta-logistic bends Ricker&apos;s line by a power θ. AICc scores each law&apos;s fit, with a charge for its parameters: lower is better, and a difference under 2 tells little. The weights share out the support.</source>
        <translation>Une loi dit comment la croissance dépend de l’effectif&#xa0;; la thêta-logistique courbe la droite de Ricker par une puissance θ. L’AICc note l’ajustement de chaque loi, en pénalisant ses paramètres&#xa0;: le plus bas l’emporte, et un écart inférieur à 2 dit peu de chose. Les poids répartissent le soutien.</translation>
    </message>
    <message>
        <source>Diffusion formula</source>
        <translation>Formule de diffusion</translation>
    </message>
    <message>
        <source>The risk of extinction that follows from μ and σ², if ln N wanders at random all the time, and not only from census to census.</source>
        <translation>Le risque d’extinction qui découle de μ et de σ², si ln N varie au hasard en permanence, et pas seulement d’un recensement à l’autre.</translation>
    </message>
    <message>
        <source>Chance, for a model with counts.</source>
        <translation>Hasard, pour un modèle qui a des comptages.</translation>
    </message>
    <message>
        <source>Sample, fates and recruits</source>
        <translation>Échantillon, devenirs et recrues</translation>
    </message>
    <message>
        <source>Marked individuals, with the stage in which each began a step and its fate: a stage, or death. Recruits are the new individuals found at the next census.</source>
        <translation>Des individus marqués, avec le stade de chacun au début d’un pas et son devenir&#xa0;: un stade, ou la mort. Les recrues sont les nouveaux individus trouvés au recensement suivant.</translation>
    </message>
    <message>
        <source>Sample, after opening a table of fates.</source>
        <translation>Échantillon, après l’ouverture d’un tableau de devenirs.</translation>
    </message>
    <message>
        <source>Interval, resamples (bootstrap)</source>
        <translation>Intervalle, rééchantillonnages (bootstrap)</translation>
    </message>
    <message>
        <source>A 95% interval holds the true value about 19 times in 20. For λ it is the middle 95% of resamples: samples of the same size, drawn again from the individuals at hand.</source>
        <translation>Un intervalle à 95&#xa0;% contient la vraie valeur environ 19 fois sur 20. Pour λ, ce sont les 95&#xa0;% centraux des rééchantillonnages&#xa0;: des échantillons de même taille, tirés de nouveau parmi les individus suivis.</translation>
    </message>
    <message>
        <source>The headline, Counts and Sample.</source>
        <translation>Le titre, Comptages et Échantillon.</translation>
    </message>
    <message>
        <source>Counts, semi-log</source>
        <translation>Comptages, semi-log</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Comptages</translation>
    </message>
    <message>
        <source>Click a point to leave it out.</source>
        <translation>Cliquez sur un point pour l’écarter.</translation>
    </message>
    <message>
        <source>ln(N(t+1) / N(t))</source>
        <translation>ln(N(t+1) / N(t))</translation>
    </message>
    <message>
        <source>Log growth of each step</source>
        <translation>Croissance log par pas</translation>
    </message>
    <message>
        <source>Over a gap, it is the mean for one step. Click a point to leave that step out.</source>
        <translation>Sur une lacune, c’est la moyenne pour un pas. Cliquez sur un point pour écarter ce pas.</translation>
    </message>
    <message>
        <source>Mean log growth</source>
        <translation>Croissance log moyenne</translation>
    </message>
    <message>
        <source>Log growth against the count</source>
        <translation>Croissance log selon l’effectif</translation>
    </message>
    <message>
        <source>Under crowding it falls as the count rises. Click a point to leave that step out.</source>
        <translation>Si la densité agit, elle baisse quand l’effectif monte. Cliquez sur un point pour écarter ce pas.</translation>
    </message>
    <message>
        <source>The counts do not settle its parameters.</source>
        <translation>Les comptages ne déterminent pas ses paramètres.</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Loi</translation>
    </message>
    <message>
        <source>Weight</source>
        <comment>Akaike&apos;s</comment>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Which law? The lowest AICc is best</source>
        <translation>Quelle loi&#xa0;? Celle de plus bas AICc</translation>
    </message>
    <message>
        <source>AICc rewards a close fit, and charges for each parameter. Click a row to choose that law.</source>
        <translation>L’AICc récompense un bon ajustement, et pénalise chaque paramètre. Cliquez sur une ligne pour choisir cette loi.</translation>
    </message>
    <message>
        <source>Mean log growth per %1 (95%: %2), with a variance σ² = %3 (%4).</source>
        <translation>Croissance log moyenne par %1 (95&#xa0;%&#xa0;: %2), de variance σ² = %3 (%4).</translation>
    </message>
    <message>
        <source>These are of the counts, and not of the model on the left.</source>
        <translation>Ces valeurs sont celles des comptages, et non du modèle de gauche.</translation>
    </message>
    <message>
        <source>Use their mean</source>
        <translation>Prendre leur moyenne</translation>
    </message>
    <message>
        <source>Add them up</source>
        <translation>Les additionner</translation>
    </message>
    <message>
        <source>Leave out the zeros</source>
        <translation>Écarter les zéros</translation>
    </message>
    <message>
        <source>Add 1 to every count</source>
        <translation>Ajouter 1 partout</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>No μ yet</source>
        <translation>Pas encore de μ</translation>
    </message>
    <message>
        <source>Type, paste or open a table of times and counts.</source>
        <translation>Saisissez, collez ou ouvrez un tableau de dates et de comptages.</translation>
    </message>
    <message>
        <source>No counts yet</source>
        <translation>Pas encore de comptages</translation>
    </message>
    <message>
        <source>of the counts</source>
        <translation>des comptages</translation>
    </message>
    <message>
        <source>How growth depends on the count.</source>
        <translation>Comment la croissance dépend de l’effectif.</translation>
    </message>
    <message>
        <source>Make it the model</source>
        <translation>En faire le modèle</translation>
    </message>
    <message>
        <source>The sliders take this law, with its noise, and the run goes on from the last count.</source>
        <translation>Les curseurs prennent cette loi, avec son aléa, et la simulation repart du dernier comptage.</translation>
    </message>
    <message>
        <source>At the end the formula gives %1, and the runs %2.</source>
        <translation>À la fin, la formule donne %1, et les simulations %2.</translation>
    </message>
    <message>
        <source>Runs tend to give less, since a census misses the dips between counts.</source>
        <translation>Elles donnent en général moins, car un recensement manque les creux entre deux comptages.</translation>
    </message>
    <message>
        <source>The formula knows only the counts&apos; μ and σ², and no slider, crowding or harvest.</source>
        <translation>La formule ne connaît que μ et σ² des comptages&#xa0;: ni curseur, ni densité, ni prélèvement.</translation>
    </message>
    <message>
        <source>Formula, at least</source>
        <translation>Formule, au moins</translation>
    </message>
    <message>
        <source>Formula, at most</source>
        <translation>Formule, au plus</translation>
    </message>
    <message>
        <source>Risk in the runs</source>
        <translation>Risque simulé</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>an interval</comment>
        <translation>%1 vers %2</translation>
    </message>
    <message>
        <source>The curves follow the mean rates.</source>
        <translation>Les courbes suivent les taux moyens.</translation>
    </message>
    <message>
        <source>Counts from before the start of the run are not fitted.</source>
        <translation>Les comptages antérieurs au début de la simulation ne sont pas ajustés.</translation>
    </message>
    <message>
        <source>Followed</source>
        <translation>Suivis</translation>
    </message>
    <message>
        <source>Alive as %1</source>
        <translation>Devenus %1</translation>
    </message>
    <message>
        <source>Died</source>
        <translation>Morts</translation>
    </message>
    <message>
        <source>Offspring: %1</source>
        <translation>Descendants&#xa0;: %1</translation>
    </message>
    <message>
        <source>Only %1.</source>
        <translation>Seulement %1.</translation>
    </message>
    <message>
        <source>%1 years are pooled.</source>
        <translation>%1 années sont regroupées.</translation>
    </message>
    <message>
        <source>Some cells have been typed over these, and are taken as certain.</source>
        <translation>Certaines cases ont été remplacées, et sont tenues pour certaines.</translation>
    </message>
    <message>
        <source>From counts to rates</source>
        <translation>Des effectifs aux taux</translation>
    </message>
    <message>
        <source>Each rate is a count over the number that began in that stage.</source>
        <translation>Chaque taux est un nombre d’individus, divisé par l’effectif de départ du stade.</translation>
    </message>
    <message>
        <source>Began as</source>
        <translation>Stade de départ</translation>
    </message>
    <message>
        <source>Share of resamples</source>
        <translation>Part des tirages</translation>
    </message>
    <message>
        <source>λ in %1 resamples</source>
        <translation>λ dans %1 rééchantillonnages</translation>
    </message>
    <message>
        <source>Each draws as many individuals again from each stage of the sample, with replacement.</source>
        <translation>Chacun tire de nouveau autant d’individus dans chaque stade de l’échantillon, avec remise.</translation>
    </message>
    <message>
        <source>95% lie from %1 (dark), and %2 below 1.</source>
        <translation>95&#xa0;% vont de %1 (en foncé), et %2 sont sous 1.</translation>
    </message>
    <message>
        <source>Which rate makes λ uncertain</source>
        <translation>Quel taux rend λ incertain</translation>
    </message>
    <message>
        <source>How far λ could be out, 19 times in 20, if only this rate were in doubt. Following more individuals there would help most.</source>
        <translation>L’erreur possible sur λ, 19 fois sur 20, si seul ce taux était incertain. C’est là qu’il faudrait suivre plus d’individus.</translation>
    </message>
    <message>
        <source>No one rate can be blamed.</source>
        <translation>Aucun taux n’est en cause à lui seul.</translation>
    </message>
    <message>
        <source>± λ, from that rate alone</source>
        <translation>± λ, dû à ce seul taux</translation>
    </message>
    <message>
        <source>%1, which rests on n = %2 individuals.</source>
        <translation>%1, qui repose sur n = %2 individus.</translation>
    </message>
    <message>
        <source>years pooled</source>
        <translation>années regroupées</translation>
    </message>
    <message>
        <source>95% of λ</source>
        <translation>95&#xa0;% de λ</translation>
    </message>
    <message>
        <source>95%: %1</source>
        <translation>95&#xa0;%&#xa0;: %1</translation>
    </message>
    <message>
        <source>Free the start</source>
        <translation>Libérer l’état initial</translation>
    </message>
    <message>
        <source>An observation at the start has its error like any other. Held there, it can bend the rates.</source>
        <translation>Une observation initiale a son erreur, comme toute autre. La fixer peut fausser les taux.</translation>
    </message>
    <message>
        <source>held</source>
        <translation>fixé</translation>
    </message>
    <message>
        <source>%1 starting values</source>
        <translation>%1 valeurs initiales</translation>
    </message>
    <message>
        <source>Type, paste or open observations to fit. One column is time, and each other is headed by the name of what was observed. An empty cell is a missing value.</source>
        <translation>Saisissez, collez ou ouvrez des observations à ajuster. Une colonne donne le temps, et chaque autre porte le nom de ce qui a été observé. Une case vide est une valeur manquante.</translation>
    </message>
    <message>
        <source>the last entry is 1</source>
        <translation>la dernière composante vaut 1</translation>
    </message>
    <message>
        <source>Alive nx</source>
        <translation>Vivants nx</translation>
    </message>
    <message>
        <source>dx = lx − l(x+1), and qx = dx / lx.</source>
        <translation>dx = lx − l(x+1), et qx = dx / lx.</translation>
    </message>
    <message>
        <source>dx = nx − n(x+1), and qx = dx / nx.</source>
        <translation>dx = nx − n(x+1), et qx = dx / nx.</translation>
    </message>
    <message>
        <source>The life expectancy ex puts each death halfway through its step.</source>
        <translation>L’espérance de vie ex place chaque décès au milieu de son pas.</translation>
    </message>
    <message>
        <source>What the counts say of growth, and of crowding.</source>
        <translation>Ce que les comptages disent de la croissance, et de l’effet de la densité.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Échantillon</translation>
    </message>
    <message>
        <source>The rates from the individuals&apos; fates, and how sure λ is.</source>
        <translation>Les taux tirés du devenir des individus, et l’incertitude sur λ.</translation>
    </message>
    <message>
        <source>Growing smoothly, it would take %1.</source>
        <translation>En croissance continue, il faudrait %1.</translation>
    </message>
    <message>
        <source>With the last step whole: half a step more than a life table&apos;s ex.</source>
        <translation>Dernier pas compté en entier&#xa0;: un demi-pas de plus que ex.</translation>
    </message>
    <message>
        <source>%1: left out. Click to take it in again.</source>
        <translation>%1&#xa0;: écarté. Cliquez pour le reprendre.</translation>
    </message>
    <message>
        <source>%1: click to leave it out.</source>
        <translation>%1&#xa0;: cliquez pour l’écarter.</translation>
    </message>
    <message>
        <source>The run starts at %1.</source>
        <translation>La simulation commence en %1.</translation>
    </message>
    <message>
        <source>Fates in the sample: %1.</source>
        <translation>Devenirs dans l’échantillon&#xa0;: %1.</translation>
    </message>
    <message>
        <source>the step from %1</source>
        <translation>le pas depuis %1</translation>
    </message>
    <message>
        <source>Observations left out: %1.</source>
        <translation>Observations écartées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Analyse as counts</source>
        <translation>Analyser comme comptages</translation>
    </message>
    <message>
        <source>Lay them over that model</source>
        <translation>Les superposer à ce modèle</translation>
    </message>
    <message>
        <source>These are counts over time. Undo brings back the model that was open.</source>
        <translation>Ce sont des comptages au fil du temps. Annuler ramène le modèle qui était ouvert.</translation>
    </message>
    <message>
        <source>That takes the rates as known; the counts leave far more doubt.</source>
        <translation>Cela suppose les taux connus&#xa0;; les comptages laissent bien plus de doute.</translation>
    </message>
    <message>
        <source>Only single steps are fitted, so r may differ from μ.</source>
        <translation>Seuls les pas simples sont ajustés&#xa0;: r peut différer de μ.</translation>
    </message>
    <message>
        <source>The model, in Overview and Chance, is now: %1.</source>
        <translation>Le modèle, dans Aperçu et Hasard, est&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The model, in Overview and Chance, is none of these fits.</source>
        <translation>Le modèle, dans Aperçu et Hasard, n’est aucun de ces ajustements.</translation>
    </message>
    <message>
        <source>Its 95% interval</source>
        <translation>Son intervalle à 95 %</translation>
    </message>
    <message>
        <source>The mean of the years&apos; matrices has another λ, since it weighs every year alike.</source>
        <translation>La moyenne des matrices annuelles a un autre λ, car chaque année y pèse autant.</translation>
    </message>
    <message>
        <source>Other sliders</source>
        <translation>Autres curseurs</translation>
    </message>
    <message>
        <source>The model now has its rates without their sample, so λ has no interval.</source>
        <translation>Le modèle garde ses taux sans leur échantillon&#xa0;: λ n’a donc plus d’intervalle.</translation>
    </message>
    <message>
        <source>Its observations have gone with that stage.</source>
        <translation>Ses observations sont parties avec ce stade.</translation>
    </message>
    <message>
        <source>The exact slope of each next value against each present one.</source>
        <translation>La pente exacte de chaque valeur suivante par rapport à chaque valeur présente.</translation>
    </message>
    <message>
        <source>The slope of each next value against each present one, at %1</source>
        <translation>La pente de chaque valeur suivante par rapport à chaque valeur présente, en %1</translation>
    </message>
    <message>
        <source>It is stable if all lie inside the unit circle. The largest modulus is %1</source>
        <translation>Il est stable si toutes sont dans le cercle unité. Le plus grand module vaut %1</translation>
    </message>
    <message>
        <source>At each step a small push is multiplied by the eigenvalues. Off the horizontal axis, paths spiral.</source>
        <translation>À chaque pas, un petit écart est multiplié par les valeurs propres. Hors de l’axe horizontal, les trajectoires spiralent.</translation>
    </message>
    <message>
        <source>Modulus</source>
        <translation>Module</translation>
    </message>
    <message>
        <source>A negative eigenvalue makes each step overshoot to the other side.</source>
        <translation>Avec une valeur propre négative, chaque pas passe de l’autre côté de l’équilibre.</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 en fonction de %2</translation>
    </message>
    <message>
        <source>Each step against an earlier one. A cycle is a loop. Click to start another run.</source>
        <translation>Chaque pas en fonction d’un pas antérieur. Un cycle forme une boucle. Cliquez pour lancer une autre simulation.</translation>
    </message>
    <message>
        <source>The rule changes with time, and is drawn as it is at the start</source>
        <translation>La règle change avec le temps&#xa0;: elle est tracée telle qu’au départ</translation>
    </message>
    <message>
        <source>Nullcline, %1 = 0</source>
        <translation>Isocline, %1 = 0</translation>
    </message>
    <message>
        <source>From t = %1 to t = %2</source>
        <translation>De t = %1 à t = %2</translation>
    </message>
    <message>
        <source>Each new value is its equation, with the values of the step before put in.</source>
        <translation>Chaque nouvelle valeur vient de son équation, appliquée aux valeurs du pas précédent.</translation>
    </message>
    <message>
        <source>after the pulse</source>
        <translation>après l’impulsion</translation>
    </message>
    <message>
        <source>Visited in the long run</source>
        <translation>Valeurs à long terme</translation>
    </message>
    <message>
        <source>%1: bifurcation diagram</source>
        <translation>%1&#xa0;: diagramme de bifurcation</translation>
    </message>
    <message>
        <source>The dots are the values that the run keeps visiting, from step 700 to 800: one if it settles, a few if it cycles, a smear in chaos. The lines are equilibria.</source>
        <translation>Les points sont les valeurs que la simulation visite du pas 700 au pas 800&#xa0;: une seule si elle se stabilise, quelques-unes en cas de cycle, un nuage en cas de chaos. Les lignes sont les équilibres.</translation>
    </message>
    <message>
        <source>Thin arrows are dispersal between patches.</source>
        <translation>Les flèches fines sont la dispersion entre sites.</translation>
    </message>
    <message>
        <source>Patch totals</source>
        <translation>Totaux par site</translation>
    </message>
    <message>
        <source>One curve for each patch, in place of one for each stage.</source>
        <translation>Une courbe par site, au lieu d’une par stade.</translation>
    </message>
    <message>
        <source>Patch totals, semi-log</source>
        <translation>Totaux par site, semi-log</translation>
    </message>
    <message>
        <source>Discrete time, lag</source>
        <translation>Temps discret, retard</translation>
    </message>
    <message>
        <source>In discrete time each equation gives the next value, as N(t+1) = R N(t) does. N(t - 2) is a lag: the value two steps before. Before the start, a variable has its first value.</source>
        <translation>En temps discret, chaque équation donne la valeur suivante, comme N(t+1) = R N(t). N(t - 2) est un retard&#xa0;: la valeur deux pas plus tôt. Avant le départ, une variable a sa première valeur.</translation>
    </message>
    <message>
        <source>Equations.</source>
        <translation>Équations.</translation>
    </message>
    <message>
        <source>Patch, dispersal, source, sink</source>
        <translation>Site, dispersion, source, puits</translation>
    </message>
    <message>
        <source>A patch is a place with its own copy of the stages, and dispersal is movement between patches. A patch&apos;s own λ counts those who leave, and not those who come. It is above 1 in a source, and below 1 in a sink.</source>
        <translation>Un site est un lieu qui a sa propre copie des stades, et la dispersion est le déplacement entre sites. Le λ propre d’un site compte ceux qui partent, et non ceux qui arrivent. Il dépasse 1 dans une source, et reste sous 1 dans un puits.</translation>
    </message>
    <message>
        <source>The headline, after adding a patch.</source>
        <translation>Le résumé, après l’ajout d’un site.</translation>
    </message>
    <message>
        <source>Modulus, unit circle, Lyapunov exponent</source>
        <translation>Module, cercle unité, exposant de Liapounov</translation>
    </message>
    <message>
        <source>An eigenvalue&apos;s modulus is its distance from 0. In discrete time an equilibrium is stable if all are below 1, inside the unit circle. A Lyapunov exponent above 0 means that nearby runs draw apart: chaos.</source>
        <translation>Le module d’une valeur propre est sa distance à 0. En temps discret, un équilibre est stable si tous sont inférieurs à 1, dans le cercle unité. Un exposant de Liapounov positif signifie que des simulations voisines s’écartent&#xa0;: c’est le chaos.</translation>
    </message>
    <message>
        <source>Equilibria, and the headline.</source>
        <translation>Équilibres, et le résumé.</translation>
    </message>
    <message>
        <source>Lag</source>
        <translation>Retard</translation>
    </message>
    <message>
        <source>“%1” could be read in two ways, so nothing was pasted. Type it in a cell to choose.</source>
        <translation>«&amp;#xa0;%1&amp;#xa0;» peut se lire de deux façons&amp;#xa0;: rien n’a été collé. Tapez-le dans une case pour choisir.</translation>
    </message>
</context>
<context>
    <name>instar::ui::ActionList</name>
    <message>
        <source>Harvest</source>
        <translation>Prélever</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Lâcher</translation>
    </message>
    <message>
        <source>First step of the action</source>
        <translation>Premier pas de l’action</translation>
    </message>
    <message>
        <source>Last step of the action</source>
        <translation>Dernier pas de l’action</translation>
    </message>
    <message>
        <source>end</source>
        <translation>fin</translation>
    </message>
    <message>
        <source>Stage of the action</source>
        <translation>Stade de l’action</translation>
    </message>
    <message>
        <source>Amount of the action</source>
        <translation>Quantité de l’action</translation>
    </message>
    <message>
        <source>Remove this action</source>
        <translation>Supprimer cette action</translation>
    </message>
    <message>
        <source>of</source>
        <translation>sur</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>pas</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>change an action</source>
        <translation>la modification d’une action</translation>
    </message>
    <message>
        <source>The share that is taken after each step, such as 20% or 0.2; or a formula.</source>
        <translation>La part prélevée après chaque pas, telle que 20&#x202f;% ou 0,2&#x202f;; ou une formule.</translation>
    </message>
    <message>
        <source>How many, after each step; or a formula.</source>
        <translation>Combien, après chaque pas&#x202f;; ou une formule.</translation>
    </message>
    <message>
        <source>Share harvested by action %1</source>
        <translation>Part prélevée par l’action %1</translation>
    </message>
    <message>
        <source>Number removed by action %1</source>
        <translation>Nombre retiré par l’action %1</translation>
    </message>
    <message>
        <source>Number added by action %1</source>
        <translation>Nombre ajouté par l’action %1</translation>
    </message>
</context>
<context>
    <name>instar::ui::AddButton</name>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>A rate that &amp;varies at random</source>
        <translation>Un taux qui &amp;varie au hasard</translation>
    </message>
    <message>
        <source>&amp;Whole individuals, each with its own luck</source>
        <translation>&amp;Individus entiers, chacun soumis au hasard</translation>
    </message>
    <message>
        <source>&amp;Harvest a share of a stage</source>
        <translation>&amp;Prélever une part d’un stade</translation>
    </message>
    <message>
        <source>Re&amp;move a number at each step</source>
        <translation>&amp;Retirer des individus à chaque pas</translation>
    </message>
    <message>
        <source>&amp;Release a number at each step</source>
        <translation>&amp;Lâcher des individus à chaque pas</translation>
    </message>
    <message>
        <source>Another &amp;kind of year</source>
        <translation>Un autre &amp;type d’année</translation>
    </message>
    <message>
        <source>&amp;Good and bad years, or seasons</source>
        <translation>&amp;Bonnes et mauvaises années, ou saisons</translation>
    </message>
    <message>
        <source>add an environment</source>
        <translation>l’ajout d’un environnement</translation>
    </message>
    <message>
        <source>Name of the environment</source>
        <translation>Nom de l’environnement</translation>
    </message>
    <message>
        <source>make a rate vary</source>
        <translation>la variation d’un taux</translation>
    </message>
    <message>
        <source>For one cell, first type a name in it, such as p</source>
        <translation>Pour une seule case, saisissez-y d’abord un nom, tel que p</translation>
    </message>
    <message>
        <source>make individuals whole</source>
        <translation>le passage aux individus entiers</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Round the start</source>
        <translation>Arrondir le départ</translation>
    </message>
    <message>
        <source>add an action</source>
        <translation>l’ajout d’une action</translation>
    </message>
    <message>
        <source>Add &amp;chance or an action</source>
        <translation>Ajouter du &amp;hasard ou une action</translation>
    </message>
    <message>
        <source>A gro&amp;up of the selected stages</source>
        <translation>Un &amp;groupe des stades sélectionnés</translation>
    </message>
    <message>
        <source>Add chance, a harvest, a release, a group or a patch to this model.</source>
        <translation>Ajouter à ce modèle du hasard, un prélèvement, un lâcher, un groupe ou un site.</translation>
    </message>
    <message>
        <source>Another &amp;patch</source>
        <translation>Un autre &amp;site</translation>
    </message>
    <message>
        <source>add a patch</source>
        <translation>ajouter un site</translation>
    </message>
</context>
<context>
    <name>instar::ui::AnswerBox</name>
    <message>
        <source>Your answer</source>
        <translation>Votre réponse</translation>
    </message>
    <message>
        <source>Type your answer here</source>
        <translation>Écrivez votre réponse ici</translation>
    </message>
</context>
<context>
    <name>instar::ui::Canvas</name>
    <message>
        <source>Plots</source>
        <translation>Graphiques</translation>
    </message>
    <message>
        <source>Drag or scroll to zoom; double-click to enlarge.</source>
        <translation>Faites glisser ou tournez la molette pour zoomer&#x202f;; double-cliquez pour agrandir.</translation>
    </message>
    <message>
        <source>Double-click to enlarge.</source>
        <translation>Double-cliquez pour agrandir.</translation>
    </message>
    <message>
        <source>Click to set or hold the range of this axis.</source>
        <translation>Cliquez pour régler ou figer l’intervalle de cet axe.</translation>
    </message>
    <message>
        <source>Click to read what its terms mean.</source>
        <translation>Cliquez pour lire le sens de ces termes.</translation>
    </message>
    <message>
        <source>leave out a point, or take it in</source>
        <translation>exclusion ou reprise d’un point</translation>
    </message>
</context>
<context>
    <name>instar::ui::CellInspector</name>
    <message>
        <source>Survival</source>
        <translation>Survie</translation>
    </message>
    <message>
        <source>Fecundity</source>
        <translation>Fécondité</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Les deux</translation>
    </message>
    <message>
        <source>Kind of rate</source>
        <translation>Type de taux</translation>
    </message>
    <message>
        <source>Survival moves individuals that already exist; fecundity adds new ones.</source>
        <translation>La survie déplace des individus qui existent déjà&#x202f;; la fécondité en ajoute de nouveaux.</translation>
    </message>
    <message>
        <source>Selected rate</source>
        <translation>Taux sélectionné</translation>
    </message>
    <message>
        <source>Drag to change this one rate.</source>
        <translation>Faites glisser pour modifier ce seul taux.</translation>
    </message>
    <message>
        <source>Survival formula</source>
        <translation>Formule de survie</translation>
    </message>
    <message>
        <source>Fecundity formula</source>
        <translation>Formule de fécondité</translation>
    </message>
    <message>
        <source>Number or formula</source>
        <translation>Nombre ou formule</translation>
    </message>
    <message>
        <source>: a number, or a formula such as 5*s/6. A new name becomes a new slider.</source>
        <translation>&#xa0;: un nombre, ou une formule telle que 5*s/6. Un nouveau nom devient un nouveau curseur.</translation>
    </message>
    <message>
        <source>change the kind of rate</source>
        <translation>le changement de type de taux</translation>
    </message>
    <message>
        <source>edit the matrix</source>
        <translation>la modification de la matrice</translation>
    </message>
    <message>
        <source>× factor %1</source>
        <translation>× facteur %1</translation>
    </message>
    <message>
        <source>The slider below scales every rate of this kind.</source>
        <translation>Le curseur ci-dessous multiplie tous les taux de ce type.</translation>
    </message>
</context>
<context>
    <name>instar::ui::ChanceEditor</name>
    <message>
        <source>change the runs</source>
        <translation>la modification des simulations</translation>
    </message>
    <message>
        <source>%1 varies</source>
        <translation>%1 varie</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>normale</translation>
    </message>
    <message>
        <source>beta</source>
        <translation>bêta</translation>
    </message>
    <message>
        <source>lognormal</source>
        <translation>log-normale</translation>
    </message>
    <message>
        <source>Distribution of %1</source>
        <translation>Loi de %1</translation>
    </message>
    <message>
        <source>Drawn anew at each step, with the slider as its mean. Beta stays between 0 and 1, lognormal above 0, and normal has no bounds.</source>
        <translation>Nouveau tirage à chaque pas, avec le curseur pour moyenne. La loi bêta reste entre 0 et 1, la log-normale au-dessus de 0, et la normale n’a pas de bornes.</translation>
    </message>
    <message>
        <source>The standard deviation. A new name gives it a slider.</source>
        <translation>L’écart type. Un nouveau nom lui donne un curseur.</translation>
    </message>
    <message>
        <source>Keep %1 steady</source>
        <translation>Garder %1 fixe</translation>
    </message>
    <message>
        <source>sd</source>
        <translation>σ</translation>
    </message>
    <message>
        <source>keep a rate steady</source>
        <translation>le retour à un taux fixe</translation>
    </message>
    <message>
        <source>change how a rate varies</source>
        <translation>la modification de la loi d’un taux</translation>
    </message>
    <message>
        <source>Standard deviation of %1</source>
        <translation>Écart type de %1</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>A run counts as extinct once it has been below this.</source>
        <translation>Une simulation est tenue pour éteinte dès qu’elle est passée sous ce seuil.</translation>
    </message>
    <message>
        <source>Number of runs</source>
        <translation>Nombre de simulations</translation>
    </message>
    <message>
        <source>More runs give a surer risk, and take longer.</source>
        <translation>Plus de simulations donnent un risque plus précis, et prennent plus de temps.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>The same seed always gives the same runs.</source>
        <translation>La même graine donne toujours les mêmes simulations.</translation>
    </message>
    <message>
        <source>runs, from seed</source>
        <translation>simulations, graine</translation>
    </message>
    <message>
        <source>Extinct below</source>
        <translation>Éteinte sous</translation>
    </message>
    <message>
        <source>of</source>
        <translation>sur</translation>
    </message>
    <message>
        <source>Whole individuals</source>
        <translation>Individus entiers</translation>
    </message>
    <message>
        <source>each has its own luck</source>
        <translation>chacun soumis au hasard</translation>
    </message>
    <message>
        <source>Let counts be fractions again</source>
        <translation>Permettre de nouveau les effectifs fractionnaires</translation>
    </message>
    <message>
        <source>allow fractions</source>
        <translation>le retour aux fractions</translation>
    </message>
    <message>
        <source>Counted stages</source>
        <translation>Stades comptés</translation>
    </message>
    <message>
        <source>Which stages count towards the threshold. Seeds or eggs often do not.</source>
        <translation>Les stades qui comptent pour le seuil. Les graines ou les œufs en sont souvent exclus.</translation>
    </message>
    <message>
        <source>change the counted stages</source>
        <translation>la modification des stades comptés</translation>
    </message>
    <message>
        <source>all stages</source>
        <translation>tous les stades</translation>
    </message>
</context>
<context>
    <name>instar::ui::ChoiceRow</name>
    <message>
        <source>no λ</source>
        <translation>pas de λ</translation>
    </message>
</context>
<context>
    <name>instar::ui::CommandList</name>
    <message>
        <source>“%1” was not done, because “%2” (%3) is not in the model.</source>
        <translation>La commande «&#xa0;%1&#xa0;» n’a pas été exécutée, car «&#xa0;%2&#xa0;» (%3) n’est pas dans le modèle.</translation>
    </message>
    <message>
        <source>Discard that text and go on</source>
        <translation>Abandonner ce texte et continuer</translation>
    </message>
</context>
<context>
    <name>instar::ui::ControlStrip</name>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
</context>
<context>
    <name>instar::ui::CrowdingRow</name>
    <message>
        <source>Beverton-Holt</source>
        <translation>Beverton-Holt</translation>
    </message>
    <message>
        <source>Ricker</source>
        <translation>Ricker</translation>
    </message>
    <message>
        <source>Own formula</source>
        <translation>Formule libre</translation>
    </message>
    <message>
        <source>Density form</source>
        <translation>Forme de la densité-dépendance</translation>
    </message>
    <message>
        <source>Density formula</source>
        <translation>Formule de densité</translation>
    </message>
    <message>
        <source>change density</source>
        <translation>la modification de la densité</translation>
    </message>
    <message>
        <source>What crowding cuts</source>
        <translation>Ce que la densité réduit</translation>
    </message>
    <message>
        <source>The formula multiplies these rates.</source>
        <translation>La formule multiplie ces taux.</translation>
    </message>
    <message>
        <source>Who causes crowding</source>
        <translation>Stades pris en compte dans la densité</translation>
    </message>
    <message>
        <source>The formula uses the total of these stages.</source>
        <translation>La formule utilise le total de ces stades.</translation>
    </message>
    <message>
        <source>The number that get through levels off as the total rises.</source>
        <translation>Le nombre de recrues ou de survivants plafonne quand le total augmente.</translation>
    </message>
    <message>
        <source>The number that get through peaks, and falls as the total rises further.</source>
        <translation>Le nombre de recrues ou de survivants culmine, puis baisse si le total augmente encore.</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Plafond</translation>
    </message>
    <message>
        <source>No effect until the total passes 1/a.</source>
        <translation>Aucun effet tant que le total ne dépasse pas 1/a.</translation>
    </message>
    <message>
        <source>Allee effect</source>
        <translation>Effet Allee</translation>
    </message>
    <message>
        <source>The few do badly too. Otherwise it is Beverton-Holt.</source>
        <translation>Les taux baissent aussi à faible effectif. Pour le reste, c’est Beverton-Holt.</translation>
    </message>
    <message>
        <source>How crowding acts. It has no effect while the density slider is at 0.</source>
        <translation>Comment agit la densité. Elle est sans effet tant que son curseur est à 0.</translation>
    </message>
    <message>
        <source>N is the total, and n1, n2… are the stages&apos; counts.</source>
        <translation>N est le total, et n1, n2… sont les effectifs des stades.</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Réduit</translation>
    </message>
    <message>
        <source>crowded by</source>
        <translation>selon</translation>
    </message>
    <message>
        <source>Births</source>
        <translation>Naissances</translation>
    </message>
    <message>
        <source>Or the survival of:</source>
        <translation>Ou la survie de&#xa0;:</translation>
    </message>
    <message>
        <source>births</source>
        <translation>natalité</translation>
    </message>
    <message>
        <source>all survival</source>
        <translation>toute la survie</translation>
    </message>
    <message>
        <source>survival of %1</source>
        <translation>la survie de %1</translation>
    </message>
    <message>
        <source>the formula</source>
        <translation>la formule</translation>
    </message>
</context>
<context>
    <name>instar::ui::Document</name>
    <message>
        <source>reset</source>
        <translation>la réinitialisation</translation>
    </message>
    <message>
        <source>pin</source>
        <translation>l’épinglage</translation>
    </message>
    <message>
        <source>restore pin</source>
        <translation>la restauration du scénario épinglé</translation>
    </message>
    <message>
        <source>remove pin</source>
        <translation>le retrait du scénario épinglé</translation>
    </message>
    <message>
        <source>go to step %1</source>
        <translation>le passage à l’étape %1</translation>
    </message>
    <message>
        <source>leave the lesson</source>
        <translation>la sortie de la leçon</translation>
    </message>
    <message>
        <source>go back to the step as written</source>
        <translation>le retour à l’étape d’origine</translation>
    </message>
    <message>
        <source>keep what was tried</source>
        <translation>la conservation des essais</translation>
    </message>
    <message>
        <source>The limit is %1 steps in a lesson.</source>
        <translation>La limite est de %1 étapes par leçon.</translation>
    </message>
    <message>
        <source>add lesson step</source>
        <translation>l’ajout d’une étape</translation>
    </message>
    <message>
        <source>edit lesson</source>
        <translation>la modification de la leçon</translation>
    </message>
    <message>
        <source>apply to all steps</source>
        <translation>l’application à toutes les étapes</translation>
    </message>
    <message>
        <source>mark as still true</source>
        <translation>la mention «&#xa0;Toujours vrai&#xa0;»</translation>
    </message>
    <message>
        <source>name a pin</source>
        <translation>le renommage d’un scénario épinglé</translation>
    </message>
    <message>
        <source>type an answer</source>
        <translation>la saisie d’une réponse</translation>
    </message>
    <message>
        <source>type a name</source>
        <translation>la saisie d’un nom</translation>
    </message>
</context>
<context>
    <name>instar::ui::EntryNote</name>
    <message>
        <source>%1 (R0 = %2)</source>
        <translation>%1 (R0 = %2)</translation>
    </message>
    <message>
        <source>The other reading</source>
        <translation>L’autre lecture</translation>
    </message>
    <message>
        <source>Read as a percentage</source>
        <translation>Lire en pourcentage</translation>
    </message>
    <message>
        <source>read as a percentage</source>
        <translation>la lecture en pourcentage</translation>
    </message>
    <message>
        <source>The matrix no longer comes from its stage table, which could not give these rates.</source>
        <translation>La matrice ne provient plus de sa table des stades, qui ne pouvait pas donner ces taux.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>%1 → %2 is taken as survival</source>
        <translation>%1 → %2 est lu comme une survie</translation>
    </message>
    <message>
        <source>%1 → %2 is taken as fecundity</source>
        <translation>%1 → %2 est lu comme une fécondité</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Make it fecundity</source>
        <translation>En faire une fécondité</translation>
    </message>
    <message>
        <source>Make it survival</source>
        <translation>En faire une survie</translation>
    </message>
    <message>
        <source>change the kind of rate</source>
        <translation>le changement de type de taux</translation>
    </message>
    <message>
        <source>Taken as survival (tiles): %1. As fecundity (pills): %2. Select a cell to change its kind.</source>
        <translation>Lu comme survie (carrés)&#xa0;: %1. Comme fécondité (pastilles)&#xa0;: %2. Sélectionnez une case pour changer son type.</translation>
    </message>
    <message>
        <source>%1 shows as %2, because the survival factor is %3.</source>
        <translation>%1 s’affiche %2, car le facteur de survie vaut %3.</translation>
    </message>
    <message>
        <source>%1 shows as %2, because the fecundity factor is %3.</source>
        <translation>%1 s’affiche %2, car le facteur de fécondité vaut %3.</translation>
    </message>
    <message>
        <source>A survival of %1 is more than everyone.</source>
        <translation>Une survie de %1 dépasse 100&#x202f;%.</translation>
    </message>
    <message>
        <source>Make it %1%</source>
        <translation>Mettre %1&#x202f;%</translation>
    </message>
    <message>
        <source>Make all %1 percentages</source>
        <translation>Mettre les %1 en pourcentages</translation>
    </message>
    <message>
        <source>%1 shows as %2, because under a census both factors apply, and make %3.</source>
        <translation>%1 s’affiche %2, car avec un recensement les deux facteurs s’appliquent, et font %3.</translation>
    </message>
</context>
<context>
    <name>instar::ui::EnvironmentForm</name>
    <message>
        <source>= %1</source>
        <translation>= %1</translation>
    </message>
    <message>
        <source>%1 in this environment</source>
        <translation>%1 dans cet environnement</translation>
    </message>
    <message>
        <source>as usual</source>
        <translation>inchangé</translation>
    </message>
    <message>
        <source>A number, or a formula of the sliders&apos; usual values, such as %1 / 2.</source>
        <translation>Un nombre, ou une formule des valeurs habituelles des curseurs, telle que %1 / 2.</translation>
    </message>
    <message>
        <source>At random</source>
        <translation>Au hasard</translation>
    </message>
    <message>
        <source>In turn</source>
        <translation>Tour à tour</translation>
    </message>
    <message>
        <source>Order of the environments</source>
        <translation>Ordre des environnements</translation>
    </message>
    <message>
        <source>Drawn by their weights, or one after another as seasons are.</source>
        <translation>Tirés selon leurs poids, ou l’un après l’autre comme les saisons.</translation>
    </message>
    <message>
        <source>change the order of the environments</source>
        <translation>la modification de l’ordre des environnements</translation>
    </message>
    <message>
        <source>Chance of repeating</source>
        <translation>Prob. de répétition</translation>
    </message>
    <message>
        <source>Persistence</source>
        <translation>Persistance</translation>
    </message>
    <message>
        <source>change the persistence</source>
        <translation>la modification de la persistance</translation>
    </message>
    <message>
        <source>Persistence: the chance that a step keeps the last environment instead of drawing anew. It makes spells.</source>
        <translation>Persistance&#xa0;: la probabilité qu’un pas garde l’environnement précédent au lieu d’en tirer un nouveau. Elle crée des séries.</translation>
    </message>
    <message>
        <source>Name of the environment</source>
        <translation>Nom de l’environnement</translation>
    </message>
    <message>
        <source>How often</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Weight of the environment</source>
        <translation>Poids de l’environnement</translation>
    </message>
    <message>
        <source>How often it comes, against the others&apos; weights. A new name becomes a slider.</source>
        <translation>Sa fréquence, relativement aux poids des autres. Un nouveau nom devient un curseur.</translation>
    </message>
    <message>
        <source>Move or remove this environment, or change another slider in it</source>
        <translation>Déplacer ou supprimer cet environnement, ou y modifier un autre curseur</translation>
    </message>
    <message>
        <source>Remove this environment</source>
        <translation>Supprimer cet environnement</translation>
    </message>
    <message>
        <source>remove an environment</source>
        <translation>la suppression d’un environnement</translation>
    </message>
    <message>
        <source>Change here: %1</source>
        <translation>Modifier ici&#xa0;: %1</translation>
    </message>
    <message>
        <source>Move it earlier</source>
        <translation>Le placer plus tôt</translation>
    </message>
    <message>
        <source>Move it later</source>
        <translation>Le placer plus tard</translation>
    </message>
    <message>
        <source>change an environment</source>
        <translation>la modification d’un environnement</translation>
    </message>
</context>
<context>
    <name>instar::ui::EnvironmentStrip</name>
    <message>
        <source>Environments</source>
        <translation>Environnements</translation>
    </message>
    <message>
        <source>Ordinary</source>
        <translation>Ordinaire</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>The rates from which each environment starts.</source>
        <translation>Les taux dont part chaque environnement.</translation>
    </message>
    <message>
        <source>The weighted mean of the environments. A cell that is changed here changes in all of them.</source>
        <translation>La moyenne pondérée des environnements. Une case modifiée ici l’est dans tous.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Each cell&apos;s range over the seasons. A cell that is changed here changes in all of them.</source>
        <translation>L’étendue de chaque case sur les saisons. Une case modifiée ici change dans toutes.</translation>
    </message>
</context>
<context>
    <name>instar::ui::EquationEditor</name>
    <message>
        <source>Add %1</source>
        <translation>Ajouter une %1</translation>
    </message>
    <message>
        <source>add %1</source>
        <translation>l’ajout d’une %1</translation>
    </message>
    <message>
        <source>Add a &amp;variable</source>
        <translation>Ajouter une &amp;variable</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Something that changes, with an equation of its own.</source>
        <translation>Une grandeur qui change, avec sa propre équation.</translation>
    </message>
    <message>
        <source>Add an o&amp;utput</source>
        <translation>&amp;Ajouter une sortie</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>A formula to plot beside the variables, such as a yield.</source>
        <translation>Une formule à tracer à côté des variables, telle qu’un rendement.</translation>
    </message>
    <message>
        <source>Add a pul&amp;se</source>
        <translation>Ajouter une impu&amp;lsion</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Impulsion</translation>
    </message>
    <message>
        <source>A sudden change at set times, such as a cull.</source>
        <translation>Un changement brusque à des instants fixés, tel qu’un abattage.</translation>
    </message>
    <message>
        <source>Start of the run</source>
        <translation>Début de la simulation</translation>
    </message>
    <message>
        <source>change the start</source>
        <translation>la modification du début</translation>
    </message>
    <message>
        <source>End of the run</source>
        <translation>Fin de la simulation</translation>
    </message>
    <message>
        <source>change the end</source>
        <translation>la modification de la fin</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>Discrete time: one step after another</source>
        <translation>Temps discret&#xa0;: pas à pas</translation>
    </message>
    <message>
        <source>Each equation gives the next value, and N(t - 2) is the value two steps before. Switching keeps the change in each unit of time.</source>
        <translation>Chaque équation donne la valeur suivante, et N(t - 2) est la valeur deux pas plus tôt. Changer de temps conserve la variation par unité de temps.</translation>
    </message>
    <message>
        <source>change the kind of time</source>
        <translation>changer le type de temps</translation>
    </message>
    <message>
        <source>Discrete time</source>
        <translation>Temps discret</translation>
    </message>
</context>
<context>
    <name>instar::ui::EquationRow</name>
    <message>
        <source>Remove variable %1</source>
        <translation>Supprimer la variable %1</translation>
    </message>
    <message>
        <source>Remove output %1</source>
        <translation>Supprimer la sortie %1</translation>
    </message>
    <message>
        <source>Remove pulse %1</source>
        <translation>Supprimer l’impulsion %1</translation>
    </message>
    <message>
        <source>edit the equations</source>
        <translation>la modification des équations</translation>
    </message>
    <message>
        <source>Label of variable %1</source>
        <translation>Libellé de la variable %1</translation>
    </message>
    <message>
        <source>Start of variable %1</source>
        <translation>Départ de la variable %1</translation>
    </message>
    <message>
        <source>Max of variable %1</source>
        <translation>Max de la variable %1</translation>
    </message>
    <message>
        <source>Name of variable %1</source>
        <translation>Nom de la variable %1</translation>
    </message>
    <message>
        <source>Rate of variable %1</source>
        <translation>Dérivée de la variable %1</translation>
    </message>
    <message>
        <source>Add a label</source>
        <translation>Libellé</translation>
    </message>
    <message>
        <source>axis max</source>
        <translation>max axe</translation>
    </message>
    <message>
        <source>The highest value to plot, and to search for equilibria. Leave it empty to have it chosen.</source>
        <translation>La plus haute valeur à tracer, et où chercher des équilibres. Laissez vide pour un choix automatique.</translation>
    </message>
    <message>
        <source>starts at</source>
        <translation>départ</translation>
    </message>
    <message>
        <source>axis to</source>
        <translation>axe max</translation>
    </message>
    <message>
        <source>Label of output %1</source>
        <translation>Libellé de la sortie %1</translation>
    </message>
    <message>
        <source>Name of output %1</source>
        <translation>Nom de la sortie %1</translation>
    </message>
    <message>
        <source>Formula of output %1</source>
        <translation>Formule de la sortie %1</translation>
    </message>
    <message>
        <source>output</source>
        <translation>sortie</translation>
    </message>
    <message>
        <source>Times of pulse %1</source>
        <translation>Instants de l’impulsion %1</translation>
    </message>
    <message>
        <source>Effect of pulse %1</source>
        <translation>Effet de l’impulsion %1</translation>
    </message>
    <message>
        <source>When it happens, such as 5, 10.</source>
        <translation>Quand elle survient, par exemple 5&#x202f;; 10.</translation>
    </message>
    <message>
        <source>What happens, such as x = x / 2; y = 0.</source>
        <translation>Ce qui se passe, par exemple x = x / 2; y = 0.</translation>
    </message>
    <message>
        <source>At t =</source>
        <translation>À t =</translation>
    </message>
    <message>
        <source>set</source>
        <translation>poser</translation>
    </message>
    <message>
        <source>How it changes. Type it whole, as dN/dt = r N (1 - N/K) or N(t+1) = R N(t), and the left side names the variable and chooses the kind of time. A new name becomes a slider.</source>
        <translation>Sa variation. Tapez l’équation entière, comme dN/dt = r N (1 - N/K) ou N(t+1) = R N(t)&#xa0;: le membre de gauche nomme la variable et choisit le type de temps. Un nouveau nom devient un curseur.</translation>
    </message>
</context>
<context>
    <name>instar::ui::ExportCommands</name>
    <message>
        <source>No picture was made, because the results on the screen are out of date.</source>
        <translation>Aucune image n’a été créée, car les résultats à l’écran ne sont pas à jour.</translation>
    </message>
    <message>
        <source>There is no plot to export yet.</source>
        <translation>Il n’y a pas encore de graphique à exporter.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Fichiers %1 (*.%2)</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>L’image est dans le presse-papiers.</translation>
    </message>
    <message>
        <source>&amp;Keep those</source>
        <translation>Les &amp;garder</translation>
    </message>
    <message>
        <source>&amp;Replace them</source>
        <translation>Les &amp;remplacer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>Fichiers PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Some of its text was written for another setting, and is marked so. Check it before you hand it out.</source>
        <translation>Une partie du texte a été écrite pour d’autres réglages, et est signalée comme telle. Vérifiez-la avant de le distribuer.</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Fichiers CSV (*.csv)</translation>
    </message>
    <message>
        <source>The matrix is on the clipboard.</source>
        <translation>La matrice est dans le presse-papiers.</translation>
    </message>
    <message>
        <source>There are no numbers to copy here.</source>
        <translation>Il n’y a ici aucun nombre à copier.</translation>
    </message>
    <message>
        <source>The numbers are on the clipboard, ready for a spreadsheet.</source>
        <translation>Les nombres sont dans le presse-papiers, prêts pour un tableur.</translation>
    </message>
    <message>
        <source>No step asks or is marked Predict first, so nothing is hidden.</source>
        <translation>Aucune étape n’est une question ni une prédiction&#xa0;: rien n’est masqué.</translation>
    </message>
    <message>
        <source>No step asks a question yet. Tick Ask when you add a step, or under Lesson ▸ Edit the steps.</source>
        <translation>Aucune étape ne pose encore de question. Cochez Question en ajoutant une étape, ou dans Leçon ▸ Modifier les étapes.</translation>
    </message>
    <message>
        <source>Instar models (*.instar)</source>
        <translation>Modèles Instar (*.instar)</translation>
    </message>
    <message>
        <source>A student&apos;s copy cannot replace the file that has your answers. Choose another name.</source>
        <translation>Une copie étudiant ne peut pas remplacer le fichier qui contient votre corrigé. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>There is nothing to hand in yet. Keep each view that you want in it, with a few words.</source>
        <translation>Il n’y a encore rien à rendre. Gardez chaque vue voulue, avec quelques mots.</translation>
    </message>
    <message>
        <source>Keep this view</source>
        <translation>Garder cette vue</translation>
    </message>
    <message>
        <source>Hand in</source>
        <translation>Rendre</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Votre nom</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>L’imprimante n’a pas accepté les pages.</translation>
    </message>
    <message>
        <source>These steps are in the copy too, so see that they give no answer away: %1.</source>
        <translation>Ces étapes figurent aussi dans la copie&#xa0;; vérifiez qu’elles ne dévoilent aucune réponse&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Steps without an answer: %1.</source>
        <translation>Étapes sans réponse&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Save the worksheet too: your teacher may want that file as well as the PDF.</source>
        <translation>Enregistrez aussi la fiche&#xa0;: votre enseignant peut vouloir ce fichier en plus du PDF.</translation>
    </message>
</context>
<context>
    <name>instar::ui::ExportDialog</name>
    <message>
        <source>Summary and &amp;values</source>
        <translation>Résumé et &amp;valeurs</translation>
    </message>
    <message>
        <source>&amp;Dark background</source>
        <translation>Fond som&amp;bre</translation>
    </message>
    <message>
        <source>Export a picture</source>
        <translation>Exporter une image</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>The whole view</source>
        <translation>Toute la vue</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personnalisée</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Taille du texte</translation>
    </message>
    <message>
        <source>As it is on the slide or the paper. 18 pt can be read from the back row.</source>
        <translation>Telle qu’elle sera sur la diapositive ou le papier. 18 pt se lit du dernier rang.</translation>
    </message>
    <message>
        <source>%1 pt</source>
        <translation>%1 pt</translation>
    </message>
    <message>
        <source>Width in pixels</source>
        <translation>Largeur en pixels</translation>
    </message>
    <message>
        <source>Height in pixels</source>
        <translation>Hauteur en pixels</translation>
    </message>
    <message>
        <source>&amp;Plot</source>
        <translation>&amp;Graphique</translation>
    </message>
    <message>
        <source>Si&amp;ze</source>
        <translation>Ta&amp;ille</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>Pixels</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Texte</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>Export &amp;all views…</source>
        <translation>E&amp;xporter toutes les vues…</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Enregistrer…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Usual, %1 pt</source>
        <translation>Normale, %1 pt</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Tracé en cours…</translation>
    </message>
    <message>
        <source>%1 × %2 mm. The text is reduced to %3 pt, so that everything fits.</source>
        <translation>%1 × %2 mm. Le texte est réduit à %3 pt, pour que tout tienne.</translation>
    </message>
    <message>
        <source>%1 × %2 mm, with text of %3 pt.</source>
        <translation>%1 × %2 mm, avec un texte de %3 pt.</translation>
    </message>
</context>
<context>
    <name>instar::ui::FileCommands</name>
    <message>
        <source>Save your changes to “%1”?</source>
        <translation>Enregistrer les modifications de «&#xa0;%1&#xa0;»&#x202f;?</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>“%1” (%2) is not in the model, and will not be saved.</source>
        <translation>«&#xa0;%1&#xa0;» (%2) n’est pas dans le modèle, et ne sera pas enregistré.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>&amp;Don&apos;t save</source>
        <translation>&amp;Ne pas enregistrer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>import</source>
        <translation>l’importation</translation>
    </message>
    <message>
        <source>Imported. Undo brings back the model that was open.</source>
        <translation>Importation faite. Annuler fait revenir le modèle qui était ouvert.</translation>
    </message>
    <message>
        <source>Remove the pins</source>
        <translation>Tout désépingler</translation>
    </message>
    <message>
        <source>Models and tables (*.instar %1)</source>
        <translation>Modèles et tableaux (*.instar %1)</translation>
    </message>
    <message>
        <source>%1 is a link, and Instar downloads nothing. Save the file on this computer, then open it.</source>
        <translation>%1 est un lien, et Instar ne télécharge rien. Enregistrez le fichier sur cet ordinateur, puis ouvrez-le.</translation>
    </message>
    <message>
        <source>All, as environments</source>
        <translation>Tous, comme environnements</translation>
    </message>
    <message>
        <source>Imported matrices</source>
        <translation>Matrices importées</translation>
    </message>
    <message>
        <source>Instar opens one file at a time, and was given %1. Which do you want?</source>
        <translation>Instar ouvre un fichier à la fois, et en a reçu %1. Lequel voulez-vous&#x202f;?</translation>
    </message>
    <message>
        <source>Tables (%1)</source>
        <translation>Tableaux (%1)</translation>
    </message>
    <message>
        <source>What was dropped</source>
        <translation>Ce qui a été déposé</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>Le presse-papiers</translation>
    </message>
    <message>
        <source>paste a model</source>
        <translation>le collage d’un modèle</translation>
    </message>
    <message>
        <source>Pasted matrices</source>
        <translation>Matrices collées</translation>
    </message>
    <message>
        <source>Pasted matrix</source>
        <translation>Matrice collée</translation>
    </message>
    <message>
        <source>Instar models (*.instar)</source>
        <translation>Modèles Instar (*.instar)</translation>
    </message>
    <message>
        <source>change the title</source>
        <translation>la modification du titre</translation>
    </message>
    <message>
        <source>Saved %1 as it was before your latest changes.</source>
        <translation>%1 a été enregistré tel qu’il était avant vos dernières modifications.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>Rien pour l’instant</translation>
    </message>
    <message>
        <source>%1 was not saved, because it has changed on disk.</source>
        <translation>%1 n’a pas été enregistré, car il a changé sur le disque.</translation>
    </message>
    <message>
        <source>replaced</source>
        <translation>remplacé</translation>
    </message>
    <message>
        <source>The version that was on disk is kept as %1.</source>
        <translation>La version qui était sur le disque est conservée sous le nom %1.</translation>
    </message>
    <message>
        <source>copy</source>
        <translation>copie</translation>
    </message>
    <message>
        <source>If you reload it, Undo brings back your version. If you replace it, the other version is kept beside it.</source>
        <translation>Si vous le rechargez, Annuler fait revenir votre version. Si vous le remplacez, l’autre version est conservée à côté.</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Enregistrer une copie…</translation>
    </message>
    <message>
        <source>Reload it</source>
        <translation>Le recharger</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Le remplacer</translation>
    </message>
    <message>
        <source>reload</source>
        <translation>le rechargement</translation>
    </message>
    <message>
        <source>Reloaded. Undo brings back your version.</source>
        <translation>Fichier rechargé. Annuler fait revenir votre version.</translation>
    </message>
    <message>
        <source>What you pinned is of another population. Keep it, to compare with this one?</source>
        <translation>Ce que vous avez épinglé concerne une autre population. Le garder, pour le comparer à celle-ci&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Keep the pins</source>
        <translation>Les &amp;garder</translation>
    </message>
    <message>
        <source>&amp;Leave them</source>
        <translation>Les &amp;retirer</translation>
    </message>
    <message>
        <source>%1 is a folder, and holds no returned worksheet. Open one of the files in it.</source>
        <translation>%1 est un dossier, et ne contient aucune fiche rendue. Ouvrez l’un de ses fichiers.</translation>
    </message>
    <message>
        <source>Answers in %1</source>
        <translation>Réponses dans %1</translation>
    </message>
    <message>
        <source>Pasted counts</source>
        <translation>Comptages collés</translation>
    </message>
</context>
<context>
    <name>instar::ui::FormulaPreview</name>
    <message>
        <source>Read as</source>
        <translation>Lu comme</translation>
    </message>
</context>
<context>
    <name>instar::ui::Gallery</name>
    <message>
        <source>Lesson</source>
        <translation>Leçon</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrice</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Équations</translation>
    </message>
    <message>
        <source>Start the lesson</source>
        <translation>Commencer la leçon</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>Search: owl, cycle, harvest, lesson…</source>
        <translation>Rechercher&#xa0;: chouette, cycle, pêcherie, leçon…</translation>
    </message>
    <message>
        <source>Search the examples</source>
        <translation>Rechercher dans les exemples</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>Par nom</translation>
    </message>
    <message>
        <source>No example matches.</source>
        <translation>Aucun exemple ne correspond.</translation>
    </message>
    <message>
        <source>%1 variants</source>
        <translation>%1 variantes</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>This model comes in several variants.</source>
        <translation>Ce modèle existe en plusieurs variantes.</translation>
    </message>
</context>
<context>
    <name>instar::ui::GoalForm</name>
    <message>
        <source>Free sliders</source>
        <translation>Curseurs libres</translation>
    </message>
    <message>
        <source>near</source>
        <translation>proche de</translation>
    </message>
    <message>
        <source>above</source>
        <translation>supérieur à</translation>
    </message>
    <message>
        <source>below</source>
        <translation>inférieur à</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Objectif</translation>
    </message>
    <message>
        <source>It is ticked while the student&apos;s model meets it.</source>
        <translation>Il est coché tant que le modèle de l’étudiant l’atteint.</translation>
    </message>
    <message>
        <source>Near, above or below</source>
        <translation>Proche, supérieur ou inférieur</translation>
    </message>
    <message>
        <source>Value of the goal</source>
        <translation>Valeur de l’objectif</translation>
    </message>
    <message>
        <source>The others are hidden at this step, and the goal is not met if anything else is changed.</source>
        <translation>Les autres sont masqués à cette étape, et l’objectif n’est pas atteint si autre chose est modifié.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Own formula</source>
        <translation>Formule libre</translation>
    </message>
    <message>
        <source>It cannot be negative.</source>
        <translation>La valeur ne peut pas être négative.</translation>
    </message>
    <message>
        <source>Give a risk as 5% or as 0.05.</source>
        <translation>Indiquez un risque sous la forme 5&#xa0;% ou 0,05.</translation>
    </message>
    <message>
        <source>A variable stands for the value at which it settles.</source>
        <translation>Une variable désigne la valeur à laquelle elle se stabilise.</translation>
    </message>
</context>
<context>
    <name>instar::ui::GroupList</name>
    <message>
        <source>Stages of the group</source>
        <translation>Stades du groupe</translation>
    </message>
    <message>
        <source>Remove this group</source>
        <translation>Supprimer ce groupe</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>In a formula, this name is the group&apos;s total.</source>
        <translation>Dans une formule, ce nom est le total du groupe.</translation>
    </message>
    <message>
        <source>change a group</source>
        <translation>la modification d’un groupe</translation>
    </message>
    <message>
        <source>Name of group %1</source>
        <translation>Nom du groupe %1</translation>
    </message>
</context>
<context>
    <name>instar::ui::GuessList</name>
    <message>
        <source>Encoding</source>
        <translation>Encodage</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Number of recruits</source>
        <translation>Nombre de recrues</translation>
    </message>
</context>
<context>
    <name>instar::ui::ImportDialog</name>
    <message>
        <source>Start</source>
        <translation>Départ</translation>
    </message>
    <message>
        <source>Imported matrix</source>
        <translation>Matrice importée</translation>
    </message>
    <message>
        <source>Transpose: in my table, rows are “from” and columns are “to”</source>
        <translation>Transposer&#xa0;: dans mon tableau, les lignes sont «&#xa0;de&#xa0;» et les colonnes «&#xa0;vers&#xa0;»</translation>
    </message>
    <message>
        <source>Is this your matrix?</source>
        <translation>Est-ce bien votre matrice&#x202f;?</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transposer</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Croissance</translation>
    </message>
    <message>
        <source>Use this matrix</source>
        <translation>Utiliser cette matrice</translation>
    </message>
    <message>
        <source>Use all %1 as environments</source>
        <translation>Utiliser les %1 comme environnements</translation>
    </message>
    <message>
        <source>Use all as environments</source>
        <translation>Toutes comme environnements</translation>
    </message>
    <message>
        <source>Each step then draws one of them at random, as with the years of a study.</source>
        <translation>À chaque pas, l’une d’elles est alors tirée au hasard, comme pour les années d’une étude.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Growth in one step, λ = %1. Offspring in a lifetime, R0 = %2.</source>
        <translation>Croissance en un pas, λ = %1. Descendants sur la vie, R0 = %2.</translation>
    </message>
    <message>
        <source>Pills are fecundity and tiles are survival.</source>
        <translation>Les pastilles sont la fécondité, les carrés la survie.</translation>
    </message>
    <message>
        <source>Pills are fecundity and tiles are survival. Click a cell, or press Space, to switch it.</source>
        <translation>Les pastilles sont la fécondité, les carrés la survie. Cliquez sur une case, ou appuyez sur Espace, pour la changer.</translation>
    </message>
</context>
<context>
    <name>instar::ui::LessonBar</name>
    <message>
        <source>As written</source>
        <translation>D’origine</translation>
    </message>
    <message>
        <source>Goes back to this step as it was written.</source>
        <translation>Revient à cette étape telle qu’elle a été écrite.</translation>
    </message>
    <message>
        <source>Keep here</source>
        <translation>Garder ici</translation>
    </message>
    <message>
        <source>Makes what is on the screen part of this step.</source>
        <translation>Intègre à cette étape ce qui est à l’écran.</translation>
    </message>
    <message>
        <source>Apply to all steps</source>
        <translation>Appliquer partout</translation>
    </message>
    <message>
        <source>Makes this change to the model in every step and its pins, except where they set it differently.</source>
        <translation>Applique cette modification au modèle de chaque étape et à ses scénarios épinglés, sauf là où ils ont un autre réglage.</translation>
    </message>
    <message>
        <source>Previous step (Page Up)</source>
        <translation>Étape précédente (Page préc.)</translation>
    </message>
    <message>
        <source>Next step (Page Down)</source>
        <translation>Étape suivante (Page suiv.)</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Commentaire</translation>
    </message>
    <message>
        <source>Leave the lesson</source>
        <translation>Quitter la leçon</translation>
    </message>
    <message>
        <source>This step has been changed.</source>
        <translation>Cette étape a été modifiée.</translation>
    </message>
    <message>
        <source>Next shows the answer.</source>
        <translation>«&#xa0;Étape suivante&#xa0;» montre la réponse.</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>Voir le corrigé</translation>
    </message>
    <message>
        <source>The teacher&apos;s answer, which a student&apos;s copy leaves out.</source>
        <translation>La réponse de l’enseignant, absente de la copie étudiant.</translation>
    </message>
    <message>
        <source>Hand in…</source>
        <translation>Rendre en PDF…</translation>
    </message>
    <message>
        <source>Makes one PDF of your name, your answers and your figures.</source>
        <translation>Réunit dans un PDF votre nom, vos réponses et vos figures.</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Votre nom</translation>
    </message>
</context>
<context>
    <name>instar::ui::LessonDialog</name>
    <message>
        <source>Edit the lesson</source>
        <translation>Modifier la leçon</translation>
    </message>
    <message>
        <source>The lesson&apos;s title</source>
        <translation>Le titre de la leçon</translation>
    </message>
    <message>
        <source>Lesson title</source>
        <translation>Titre de la leçon</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Move this step up</source>
        <translation>Monter cette étape</translation>
    </message>
    <message>
        <source>Move this step down</source>
        <translation>Descendre cette étape</translation>
    </message>
    <message>
        <source>Delete this step</source>
        <translation>Supprimer cette étape</translation>
    </message>
    <message>
        <source>Replace with what is on screen</source>
        <translation>Remplacer par l’écran actuel</translation>
    </message>
    <message>
        <source>This step takes the model, the pins and the view now in the window.</source>
        <translation>Cette étape reprend le modèle, les scénarios épinglés et la vue actuellement dans la fenêtre.</translation>
    </message>
</context>
<context>
    <name>instar::ui::LifeTableCells</name>
    <message>
        <source>Survival</source>
        <translation>Survie</translation>
    </message>
    <message>
        <source>Alive (nx)</source>
        <translation>Vivants (nx)</translation>
    </message>
    <message>
        <source>Births (f)</source>
        <translation>Naissances (f)</translation>
    </message>
    <message>
        <source>Births (mx)</source>
        <translation>Naissances (mx)</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Départ</translation>
    </message>
    <message>
        <source>The share that reach the next age. In the last row, the share that stay.</source>
        <translation>La part qui atteint l’âge suivant. Dans la dernière ligne, la part qui reste.</translation>
    </message>
    <message>
        <source>Survivorship: the share of newborns alive at this age. Editing it changes survival. To type counts, start with the number born.</source>
        <translation>Survie cumulée&#xa0;: la part des nouveau-nés en vie à cet âge. La modifier change la survie. Pour saisir des effectifs, commencez par le nombre de naissances.</translation>
    </message>
    <message>
        <source>Offspring per individual of this age.</source>
        <translation>Descendants par individu de cet âge.</translation>
    </message>
    <message>
        <source>The count at time 0.</source>
        <translation>L’effectif au temps 0.</translation>
    </message>
    <message>
        <source>edit the life table</source>
        <translation>la modification de la table de vie</translation>
    </message>
    <message>
        <source>lx or nx</source>
        <translation>lx ou nx</translation>
    </message>
</context>
<context>
    <name>instar::ui::LifeTableEditor</name>
    <message>
        <source>Life table</source>
        <translation>Table de vie</translation>
    </message>
    <message>
        <source>As entered</source>
        <translation>Telle quelle</translation>
    </message>
    <message>
        <source>The columns are the entries of a Leslie matrix.</source>
        <translation>Les colonnes sont les coefficients d’une matrice de Leslie.</translation>
    </message>
    <message>
        <source>Pre-breeding</source>
        <translation>Avant repro.</translation>
    </message>
    <message>
        <source>An lx, mx table, with the population counted just before the births.</source>
        <translation>Une table lx, mx, la population étant recensée juste avant les naissances.</translation>
    </message>
    <message>
        <source>Post-breeding</source>
        <translation>Après repro.</translation>
    </message>
    <message>
        <source>An lx, mx table, with the population counted just after the births.</source>
        <translation>Une table lx, mx, la population étant recensée juste après les naissances.</translation>
    </message>
    <message>
        <source>change the ages</source>
        <translation>la modification des âges</translation>
    </message>
    <message>
        <source>rename a stage</source>
        <translation>le renommage d’un stade</translation>
    </message>
    <message>
        <source>change the census</source>
        <translation>le changement de recensement</translation>
    </message>
    <message>
        <source>Births are the matrix&apos;s first row, unchanged. For an lx, mx table, choose one of the other two.</source>
        <translation>Les naissances sont la première ligne de la matrice, inchangée. Pour une table lx, mx, choisissez l’un des deux autres.</translation>
    </message>
    <message>
        <source>Counted just before births, so from age 1. The first row is mx × the survival of newborns.</source>
        <translation>Recensée juste avant les naissances, donc dès l’âge 1. La première ligne est mx × la survie des nouveau-nés.</translation>
    </message>
    <message>
        <source>Counted just after births. The first row is survival × the next age&apos;s mx.</source>
        <translation>Recensée juste après les naissances. La première ligne est la survie × le mx de l’âge suivant.</translation>
    </message>
    <message>
        <source>Births in the first row are not used: under this census it is age 0, the moment of birth.</source>
        <translation>Les naissances de la première ligne ne servent pas&#xa0;: avec ce recensement, c’est l’âge 0, l’instant de la naissance.</translation>
    </message>
</context>
<context>
    <name>instar::ui::MainWindow</name>
    <message>
        <source>%1[*] – Instar</source>
        <translation>%1[*] – Instar</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>This is the largest type that the window can hold.</source>
        <translation>La fenêtre ne peut pas contenir de plus gros caractères.</translation>
    </message>
</context>
<context>
    <name>instar::ui::ManualWindow</name>
    <message>
        <source>Back</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Show the contents</source>
        <translation>Afficher le sommaire</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Introuvable</translation>
    </message>
    <message>
        <source>Instar manual</source>
        <extracomment>The manual is in English only, and a translation of this title should say so.</extracomment>
        <translation>Manuel d’Instar (en anglais)</translation>
    </message>
    <message>
        <source>Find in the manual</source>
        <translation>Rechercher dans le manuel</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Résultat précédent</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Résultat suivant</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
</context>
<context>
    <name>instar::ui::MatrixCells</name>
    <message>
        <source>How many start as %1.</source>
        <translation>L’effectif de départ du stade %1.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>néant</translation>
    </message>
    <message>
        <source>The corner mark says that it differs between environments.</source>
        <translation>La marque en coin signale qu’elle diffère selon les environnements.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Départ</translation>
    </message>
    <message>
        <source>The counts at time 0.</source>
        <translation>Les effectifs au temps 0.</translation>
    </message>
    <message>
        <source>%1 (n%2 in formulas). Double-click to rename.</source>
        <translation>%1 (n%2 dans les formules). Double-cliquez pour renommer.</translation>
    </message>
    <message>
        <source>edit the matrix</source>
        <translation>la modification de la matrice</translation>
    </message>
</context>
<context>
    <name>instar::ui::MatrixEditor</name>
    <message>
        <source>Matrix</source>
        <translation>Matrice</translation>
    </message>
    <message>
        <source>Life table</source>
        <translation>Table de vie</translation>
    </message>
    <message>
        <source>Stage table</source>
        <translation>Stades</translation>
    </message>
    <message>
        <source>Edit as</source>
        <translation>Modifier comme</translation>
    </message>
    <message>
        <source>The projection matrix: tiles are survival, and pills are fecundity.</source>
        <translation>La matrice de projection&#xa0;: les carrés sont la survie, les pastilles la fécondité.</translation>
    </message>
    <message>
        <source>&amp;Add a stage</source>
        <translation>A&amp;jouter un stade</translation>
    </message>
    <message>
        <source>&amp;Insert a stage before this one</source>
        <translation>&amp;Insérer un stade avant celui-ci</translation>
    </message>
    <message>
        <source>Re&amp;move this stage</source>
        <translation>S&amp;upprimer ce stade</translation>
    </message>
    <message>
        <source>&amp;Rename this stage</source>
        <translation>&amp;Renommer ce stade</translation>
    </message>
    <message>
        <source>Number of steps</source>
        <translation>Nombre de pas</translation>
    </message>
    <message>
        <source>change the number of steps</source>
        <translation>la modification du nombre de pas</translation>
    </message>
    <message>
        <source>Length of a step</source>
        <translation>Durée d’un pas</translation>
    </message>
    <message>
        <source>change the length of a step</source>
        <translation>la modification de la durée d’un pas</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Sur</translation>
    </message>
    <message>
        <source>steps of</source>
        <translation>pas de</translation>
    </message>
    <message>
        <source>rename a stage</source>
        <translation>le renommage d’un stade</translation>
    </message>
    <message>
        <source>change the stages</source>
        <translation>la modification des stades</translation>
    </message>
    <message>
        <source>The environments have cells of their own, which a table cannot show.</source>
        <translation>Les environnements ont leurs propres cases, qu’une table ne peut pas montrer.</translation>
    </message>
    <message>
        <source>The same model as survival and births by age.</source>
        <translation>Le même modèle, en survie et naissances par âge.</translation>
    </message>
    <message>
        <source>The same model as each stage&apos;s survival, duration and fecundity.</source>
        <translation>Le même modèle, en survie, durée et fécondité de chaque stade.</translation>
    </message>
    <message>
        <source>Move t&amp;his stage up</source>
        <translation>&amp;Monter ce stade</translation>
    </message>
    <message>
        <source>Move this sta&amp;ge down</source>
        <translation>&amp;Descendre ce stade</translation>
    </message>
    <message>
        <source>The same rates as a matrix, a life table or a stage table.</source>
        <translation>Les mêmes taux en matrice, en table de vie ou en table des stades.</translation>
    </message>
    <message>
        <source>Click a cell to change it.</source>
        <translation>Cliquez sur une case pour la modifier.</translation>
    </message>
    <message>
        <source>add a group</source>
        <translation>l’ajout d’un groupe</translation>
    </message>
    <message>
        <source>First select the rates that the slider is to move.</source>
        <translation>Sélectionnez d’abord les taux que le curseur doit faire varier.</translation>
    </message>
    <message>
        <source>Make a group of these stages</source>
        <translation>Grouper ces stades</translation>
    </message>
    <message>
        <source>Make a slider</source>
        <translation>Créer un curseur</translation>
    </message>
    <message>
        <source>One species</source>
        <translation>Une espèce</translation>
    </message>
    <message>
        <source>It has several stages.</source>
        <translation>Il a plusieurs stades.</translation>
    </message>
    <message>
        <source>Start of the run</source>
        <translation>Début de la simulation</translation>
    </message>
    <message>
        <source>change the start</source>
        <translation>la modification du début</translation>
    </message>
    <message>
        <source>from time</source>
        <translation>à partir de</translation>
    </message>
</context>
<context>
    <name>instar::ui::ObservationCells</name>
    <message>
        <source>A value needs a time in its row. To delete a point, press Delete row.</source>
        <translation>Une valeur demande un temps sur sa ligne. Pour supprimer un point, appuyez sur Effacer ligne.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>edit the observations</source>
        <translation>la modification des observations</translation>
    </message>
    <message>
        <source>delete observations</source>
        <translation>la suppression d’observations</translation>
    </message>
    <message>
        <source>leave out a point, or take it in</source>
        <translation>exclusion ou reprise d’un point</translation>
    </message>
</context>
<context>
    <name>instar::ui::ObservationEditor</name>
    <message>
        <source>Observations</source>
        <translation>Observations</translation>
    </message>
    <message>
        <source>Delete row</source>
        <translation>Effacer ligne</translation>
    </message>
    <message>
        <source>Delete all</source>
        <translation>Tout effacer</translation>
    </message>
    <message>
        <source>Deletes the selected points. One undo brings them back.</source>
        <translation>Supprime les points sélectionnés. Annuler les fait revenir.</translation>
    </message>
    <message>
        <source>Deletes every observation. One undo brings them back.</source>
        <translation>Supprime toutes les observations. Annuler les fait revenir.</translation>
    </message>
    <message>
        <source>Close the observations</source>
        <translation>Fermer les observations</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Écarter</translation>
    </message>
    <message>
        <source>Keeps the selected points out of the analysis, or takes them in again. They then stand in brackets.</source>
        <translation>Écarte les points sélectionnés de l’analyse, ou les reprend. Ils figurent alors entre parenthèses.</translation>
    </message>
</context>
<context>
    <name>instar::ui::OneSpeciesEditor</name>
    <message>
        <source>Starting count</source>
        <translation>Effectif initial</translation>
    </message>
    <message>
        <source>change the start</source>
        <translation>la modification du début</translation>
    </message>
    <message>
        <source>Share that survive</source>
        <translation>Proportion qui survit</translation>
    </message>
    <message>
        <source>Growth per step</source>
        <translation>Croissance par pas</translation>
    </message>
    <message>
        <source>change the growth</source>
        <translation>modification de la croissance</translation>
    </message>
    <message>
        <source>Start, N(0) =</source>
        <translation>Départ, N(0) =</translation>
    </message>
</context>
<context>
    <name>instar::ui::PlayBar</name>
    <message>
        <source>Play or pause</source>
        <translation>Lecture ou pause</translation>
    </message>
    <message>
        <source>Predict first</source>
        <translation>Prédire d’abord</translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>Un pas en arrière</translation>
    </message>
    <message>
        <source>One step on</source>
        <translation>Un pas en avant</translation>
    </message>
    <message>
        <source>Show the whole run</source>
        <translation>Afficher toute la simulation</translation>
    </message>
    <message>
        <source>Step reached</source>
        <translation>Numéro du pas</translation>
    </message>
    <message>
        <source>Drag to any step.</source>
        <translation>Faites glisser jusqu’au pas voulu.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Hides the curves and the summary until the class has guessed.</source>
        <translation>Masque les courbes et le résumé jusqu’à ce que la classe ait répondu.</translation>
    </message>
</context>
<context>
    <name>instar::ui::PresentationLayout</name>
    <message>
        <source>Edit</source>
        <translation>Éditer</translation>
    </message>
    <message>
        <source>Show or hide the matrix and its start, or the equations (%1)</source>
        <translation>Afficher ou masquer la matrice et les effectifs de départ, ou les équations (%1)</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>Choose the view, its options or the screen, or leave</source>
        <translation>Choisir la vue, ses options ou l’écran, ou quitter</translation>
    </message>
    <message>
        <source>Present on</source>
        <translation>Projeter sur</translation>
    </message>
    <message>
        <source>Stop presenting</source>
        <translation>Arrêter de projeter</translation>
    </message>
    <message>
        <source>Sliders to show</source>
        <translation>Curseurs à afficher</translation>
    </message>
</context>
<context>
    <name>instar::ui::Presenter</name>
    <message>
        <source>Esc leaves. B blanks the screen. %1, %2… choose the view.</source>
        <translation>Échap quitte. B masque l’écran. %1, %2… choisissent la vue.</translation>
    </message>
    <message>
        <source>Present there</source>
        <translation>Y projeter</translation>
    </message>
    <message>
        <source>Stay here</source>
        <translation>Rester ici</translation>
    </message>
    <message>
        <source>There is a second screen, %1.</source>
        <translation>Il y a un second écran, %1.</translation>
    </message>
    <message>
        <source>There are other screens to present on.</source>
        <translation>Il y a d’autres écrans où projeter.</translation>
    </message>
</context>
<context>
    <name>instar::ui::ProgressNote</name>
    <message>
        <source>Working… %1%</source>
        <translation>Calcul… %1&#x202f;%</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calcul…</translation>
    </message>
    <message>
        <source>Writing to %1… %2%</source>
        <translation>Écriture de %1… %2&#x202f;%</translation>
    </message>
    <message>
        <source>Writing to %1…</source>
        <translation>Écriture de %1…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>instar::ui::Recovery</name>
    <message>
        <source>No recovery copy can be kept, so save often. %1</source>
        <translation>Aucune copie de récupération ne peut être gardée&#xa0;: enregistrez souvent. %1</translation>
    </message>
</context>
<context>
    <name>instar::ui::Sheet</name>
    <message>
        <source>That is too much for the clipboard. Save it as CSV instead.</source>
        <translation>C’est trop pour le presse-papiers. Enregistrez plutôt en CSV.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
</context>
<context>
    <name>instar::ui::SidePanel</name>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>change the title</source>
        <translation>la modification du titre</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
</context>
<context>
    <name>instar::ui::SliderList</name>
    <message>
        <source>on all survival</source>
        <translation>sur toute la survie</translation>
    </message>
    <message>
        <source>on all births</source>
        <translation>sur les naissances</translation>
    </message>
    <message>
        <source>Scales survival throughout the matrix.</source>
        <translation>Multiplie la survie dans toute la matrice.</translation>
    </message>
    <message>
        <source>Scales the number of offspring.</source>
        <translation>Multiplie le nombre de descendants.</translation>
    </message>
    <message>
        <source>The parameter %1.</source>
        <translation>Le paramètre %1.</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>Valeur de %1</translation>
    </message>
    <message>
        <source>Lowest %1</source>
        <translation>Minimum de %1</translation>
    </message>
    <message>
        <source>Highest %1</source>
        <translation>Maximum de %1</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>Réinitialiser %1</translation>
    </message>
    <message>
        <source>Remove %1, which no formula uses</source>
        <translation>Supprimer %1, qu’aucune formule n’utilise</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>inutilisé</translation>
    </message>
    <message>
        <source>log scale</source>
        <translation>échelle log</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Réinitialiser</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renommer…</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>The parameter&apos;s new name:</source>
        <translation>Nouveau nom du paramètre&#xa0;:</translation>
    </message>
    <message>
        <source>Logarithmic scale</source>
        <translation>Échelle logarithmique</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Right-click to rename it or change its scale.</source>
        <translation>Clic droit pour le renommer ou changer son échelle.</translation>
    </message>
    <message>
        <source>change %1</source>
        <translation>la modification de %1</translation>
    </message>
    <message>
        <source>The end of the slider&apos;s range. Click to change it.</source>
        <translation>La borne du curseur. Cliquez pour la modifier.</translation>
    </message>
    <message>
        <source>How strong crowding is. The formula below says how it acts.</source>
        <translation>La force de l’effet de densité. La formule ci-dessous dit comment il agit.</translation>
    </message>
    <message>
        <source>hidden in Present</source>
        <translation>masqué en projection</translation>
    </message>
    <message>
        <source>Show in lessons and Present</source>
        <translation>Afficher dans les leçons et en projection</translation>
    </message>
</context>
<context>
    <name>instar::ui::StableStartButton</name>
    <message>
        <source>Stable start</source>
        <translation>Départ stable</translation>
    </message>
    <message>
        <source>Keeps the total, and shares it out as the stages are in the long run.</source>
        <translation>Garde le total, et le répartit entre les stades comme à long terme.</translation>
    </message>
    <message>
        <source>start at the stable distribution</source>
        <translation>le départ à la distribution stable</translation>
    </message>
    <message>
        <source>Start at the stable distribution</source>
        <translation>Partir de la distribution stable</translation>
    </message>
    <message>
        <source>Start at the stable distribution (equilibrium)</source>
        <translation>Partir de la distribution stable (équilibre)</translation>
    </message>
    <message>
        <source>Start at the stable distribution (low density)</source>
        <translation>Partir de la distribution stable (faible densité)</translation>
    </message>
    <message>
        <source>Start at the stable &amp;distribution</source>
        <translation>Partir de la distribution &amp;stable</translation>
    </message>
</context>
<context>
    <name>instar::ui::StageTableCells</name>
    <message>
        <source>open</source>
        <translation>ouvert</translation>
    </message>
    <message>
        <source>Survival of %1 is %2, but it is a share, from 0 to 1.</source>
        <translation>La survie du stade %1 vaut %2, mais c’est une proportion, de 0 à 1.</translation>
    </message>
    <message>
        <source>Survival</source>
        <translation>Survie</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Fecundity</source>
        <translation>Fécondité</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Départ</translation>
    </message>
    <message>
        <source>p: the share that live through one step, whether they stay or move on.</source>
        <translation>p&#xa0;: la part qui survit un pas, qu’elle reste ou change de stade.</translation>
    </message>
    <message>
        <source>d: how many steps the stage lasts. Empty the last one to leave it open-ended.</source>
        <translation>d&#xa0;: le nombre de pas que dure le stade. Videz la dernière pour le laisser ouvert.</translation>
    </message>
    <message>
        <source>Offspring per individual at each step: the first row of the matrix.</source>
        <translation>Descendants par individu à chaque pas&#xa0;: la première ligne de la matrice.</translation>
    </message>
    <message>
        <source>The count at time 0.</source>
        <translation>L’effectif au temps 0.</translation>
    </message>
    <message>
        <source>edit the stage table</source>
        <translation>la modification de la table des stades</translation>
    </message>
</context>
<context>
    <name>instar::ui::StageTableEditor</name>
    <message>
        <source>Stage table</source>
        <translation>Table des stades</translation>
    </message>
    <message>
        <source>Crouse, Crowder and Caswell (1987). Right for a population that neither grows nor shrinks.</source>
        <translation>Crouse, Crowder et Caswell (1987). Exacte pour une population qui ne croît ni ne décroît.</translation>
    </message>
    <message>
        <source>Ignores deaths within the stage, so it moves more on than the others do.</source>
        <translation>Ignore les décès au sein du stade, et fait donc passer plus d’individus que les autres.</translation>
    </message>
    <message>
        <source>Caswell&apos;s version. It gives the λ of a model with one class for each age.</source>
        <translation>La version de Caswell. Elle donne le λ d’un modèle à une classe par âge.</translation>
    </message>
    <message>
        <source>change the stages</source>
        <translation>la modification des stades</translation>
    </message>
    <message>
        <source>rename a stage</source>
        <translation>le renommage d’un stade</translation>
    </message>
    <message>
        <source>change the method</source>
        <translation>le changement de méthode</translation>
    </message>
    <message>
        <source>With survival p and a duration of d steps,
pᵈ(1 − p) / (1 − pᵈ) move on, and the rest of p stay.</source>
        <translation>Avec une survie p et une durée de d pas,
pᵈ(1 − p) / (1 − pᵈ) avancent&#x202f;; le reste de p demeure.</translation>
    </message>
    <message>
        <source>With survival p and a duration of d steps,
p / d move on, and the rest of p stay.</source>
        <translation>Avec une survie p et une durée de d pas,
p / d avancent&#x202f;; le reste de p demeure.</translation>
    </message>
    <message>
        <source>As Crouse, but with ages inside each stage as they are at this λ (Caswell). Durations are in steps.</source>
        <translation>Comme Crouse, mais avec, dans chaque stade, les âges que donne ce λ (Caswell). Les durées sont en pas.</translation>
    </message>
    <message>
        <source>The usual estimate (Crouse)</source>
        <translation>Estimation usuelle (Crouse)</translation>
    </message>
    <message>
        <source>Even ages (p / d)</source>
        <translation>Âges uniformes (p / d)</translation>
    </message>
    <message>
        <source>Ages as at this λ (iterated)</source>
        <translation>Âges selon λ (itéré)</translation>
    </message>
</context>
<context>
    <name>instar::ui::StepForm</name>
    <message>
        <source>&amp;Predict first: hide the results until the class has guessed</source>
        <translation>&amp;Prédire d’abord&#xa0;: masquer les résultats jusqu’à ce que la classe ait répondu</translation>
    </message>
    <message>
        <source>&amp;Gives no answer away: print it in every handout</source>
        <translation>&amp;Ne dévoile aucune réponse&#xa0;: l’imprimer dans tous les polycopiés</translation>
    </message>
    <message>
        <source>Step caption</source>
        <translation>Commentaire de l’étape</translation>
    </message>
    <message>
        <source>Predict first</source>
        <translation>Prédire d’abord</translation>
    </message>
    <message>
        <source>The step comes up with its results hidden, and Next shows them.</source>
        <translation>L’étape s’affiche avec ses résultats masqués, et «&#xa0;Étape suivante&#xa0;» les montre.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Réponse</translation>
    </message>
    <message>
        <source>Shown under the caption with the results, and in the handout with answers.</source>
        <translation>Affichée sous le commentaire avec les résultats, et dans le polycopié avec réponses.</translation>
    </message>
    <message>
        <source>Gives no answer away</source>
        <translation>Ne dévoile aucune réponse</translation>
    </message>
    <message>
        <source>The handout without answers otherwise leaves out whatever follows a prediction.</source>
        <translation>Sinon, le polycopié sans réponses omet tout ce qui suit une prédiction.</translation>
    </message>
    <message>
        <source>What should the class look at, or guess?</source>
        <translation>Que doit regarder, ou prédire, la classe&#x202f;?</translation>
    </message>
    <message>
        <source>The answer, to show with the results</source>
        <translation>La réponse, à montrer avec les résultats</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Commentaire</translation>
    </message>
    <message>
        <source>&amp;Ask: give the student a box to answer in</source>
        <translation>&amp;Question&#xa0;: donner à l’étudiant un cadre pour répondre</translation>
    </message>
    <message>
        <source>Ask</source>
        <translation>Question</translation>
    </message>
    <message>
        <source>The caption is the question. Lesson ▸ Save a student&apos;s copy then makes the worksheet.</source>
        <translation>Le commentaire sert de question. Leçon ▸ Enregistrer une copie étudiant produit ensuite la fiche.</translation>
    </message>
</context>
<context>
    <name>instar::ui::SummaryBar</name>
    <message>
        <source> (Point here for %1 more.)</source>
        <translation> (Survolez pour en voir %1 de plus.)</translation>
    </message>
    <message>
        <source> (Point here for more.)</source>
        <translation> (Survolez pour la suite.)</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>More figures, and the model&apos;s notes.</source>
        <translation>D’autres chiffres, et les notes du modèle.</translation>
    </message>
    <message>
        <source>Hide details</source>
        <translation>Masquer les détails</translation>
    </message>
    <message>
        <source>Click to find what would give another value.</source>
        <translation>Cliquez pour trouver ce qui donnerait une autre valeur.</translation>
    </message>
</context>
<context>
    <name>instar::ui::TabRow</name>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>Plus…</translation>
    </message>
    <message>
        <source>More views</source>
        <translation>Autres vues</translation>
    </message>
</context>
<context>
    <name>instar::ui::TableCells</name>
    <message>
        <source>It is not a matrix.</source>
        <translation>Ce n’est pas une matrice.</translation>
    </message>
</context>
<context>
    <name>instar::ui::TablePane</name>
    <message>
        <source>The table has no rows.</source>
        <translation>Le tableau n’a aucune ligne.</translation>
    </message>
    <message>
        <source>The table runs from %1 to %2.</source>
        <translation>Le tableau va de %1 à %2.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Results of the table</source>
        <translation>Résultats du tableau</translation>
    </message>
    <message>
        <source>Copy the selection</source>
        <translation>Copier la sélection</translation>
    </message>
    <message>
        <source>Copy the whole table</source>
        <translation>Copier tout le tableau</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Aller à</translation>
    </message>
    <message>
        <source>Type a value of the first column, and press Enter.</source>
        <translation>Saisissez une valeur de la première colonne, et appuyez sur Entrée.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Copy table</source>
        <translation>Tout copier</translation>
    </message>
    <message>
        <source>Copies the selected cells, or all of them, with headings and every digit.</source>
        <translation>Copie les cellules sélectionnées, ou toutes, avec les en-têtes et tous les chiffres.</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>Exporter en CSV…</translation>
    </message>
    <message>
        <source>Save as CSV</source>
        <translation>Exporter en CSV</translation>
    </message>
    <message>
        <source>Saves the whole table, with every digit.</source>
        <translation>Enregistre tout le tableau, avec tous les chiffres.</translation>
    </message>
</context>
<context>
    <name>instar::ui::TextMark</name>
    <message>
        <source>Go back</source>
        <translation>Revenir</translation>
    </message>
    <message>
        <source>Puts the model back to what this text was written for.</source>
        <translation>Remet le modèle dans l’état pour lequel ce texte a été écrit.</translation>
    </message>
    <message>
        <source>Still true</source>
        <translation>Toujours vrai</translation>
    </message>
    <message>
        <source>Takes this text as written for the model as it is now.</source>
        <translation>Considère ce texte comme écrit pour le modèle actuel.</translation>
    </message>
    <message>
        <source>go back to what the text describes</source>
        <translation>le retour à ce que décrit le texte</translation>
    </message>
</context>
<context>
    <name>instar::ui::Toast</name>
    <message>
        <source>Close this message</source>
        <translation>Fermer ce message</translation>
    </message>
    <message>
        <source>Earlier messages about files, not shown here: %1.</source>
        <translation>Messages antérieurs sur des fichiers, non affichés ici&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>instar::ui::ViewPane</name>
    <message>
        <source>Show all plots</source>
        <translation>Tous les graphiques</translation>
    </message>
    <message>
        <source>Cancelled: what is shown is out of date.</source>
        <translation>Annulé&#xa0;: l’affichage n’est pas à jour.</translation>
    </message>
    <message>
        <source>Reset axes</source>
        <translation>Axes initiaux</translation>
    </message>
</context>
<context>
    <name>instar::ui::Worker</name>
    <message>
        <source>Instar could not compute this (%1).</source>
        <translation>Instar n’a pas pu faire ce calcul (%1).</translation>
    </message>
</context>
<context>
    <name>instar::ui::WriteQueue</name>
    <message>
        <source>%1 was not saved, because you cancelled it.</source>
        <translation>%1 n’a pas été enregistré, car vous avez annulé.</translation>
    </message>
    <message>
        <source>%1 was not saved. %2</source>
        <translation>%1 n’a pas été enregistré. %2</translation>
    </message>
    <message>
        <source>%1 was not saved, because Instar could not make it (%2).</source>
        <translation>%1 n’a pas été enregistré, car Instar n’a pas pu le produire (%2).</translation>
    </message>
</context>
</TS>
