<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en_GB">
<context>
    <name>Core</name>
    <message>
        <source>An equations model has no projection matrix to analyse.</source>
        <translation>Um modelo de equações não tem matriz de projeção para analisar.</translation>
    </message>
    <message>
        <source>{0} must be square: the length of row {1} is {2}, not {3}.</source>
        <translation>{0} deve ser quadrada: o comprimento da linha {1} é {2}, e não {3}.</translation>
    </message>
    <message>
        <source>Row {0}, column {1} of {2} is not a finite number.</source>
        <translation>A linha {0}, coluna {1} de {2} não é um número finito.</translation>
    </message>
    <message>
        <source>Row {0}, column {1} of {2} is {3}, but a rate cannot be negative.</source>
        <translation>A linha {0}, coluna {1} de {2} vale {3}, mas uma taxa não pode ser negativa.</translation>
    </message>
    <message>
        <source>U and F must have the same number of rows, not {0} and {1}.</source>
        <translation>U e F devem ter o mesmo número de linhas, e não {0} e {1}.</translation>
    </message>
    <message>
        <source>The number of stage names must be {0}, not {1}.</source>
        <translation>O número de nomes de estágios deve ser {0}, e não {1}.</translation>
    </message>
    <message>
        <source>Stage {0}</source>
        <translation>Estágio {0}</translation>
    </message>
    <message>
        <source>An equations model has no steps. Choose the end of its run instead.</source>
        <translation>Um modelo de equações não tem passos. Escolha o fim da simulação.</translation>
    </message>
    <message>
        <source>A matrix model runs in steps, and always starts at step 0.</source>
        <translation>Um modelo matricial avança em passos e começa sempre no passo 0.</translation>
    </message>
    <message>
        <source>A matrix model runs in steps. Choose their number instead of an end.</source>
        <translation>Um modelo matricial avança em passos. Escolha o número deles, em vez de um fim.</translation>
    </message>
    <message>
        <source>The first model</source>
        <translation>o primeiro modelo</translation>
    </message>
    <message>
        <source>the second</source>
        <translation>o segundo</translation>
    </message>
    <message>
        <source>A matrix model has no differential equations to analyse.</source>
        <translation>Um modelo matricial não tem equações diferenciais para analisar.</translation>
    </message>
    <message>
        <source>Western (Windows-1252)</source>
        <translation>Ocidental (Windows-1252)</translation>
    </message>
    <message>
        <source>Western (Macintosh)</source>
        <translation>Ocidental (Macintosh)</translation>
    </message>
    <message>
        <source>Western (DOS)</source>
        <translation>Ocidental (DOS)</translation>
    </message>
    <message>
        <source>Central European (Windows-1250)</source>
        <translation>Europa Central (Windows-1250)</translation>
    </message>
    <message>
        <source>Central European (ISO 8859-2)</source>
        <translation>Europa Central (ISO 8859-2)</translation>
    </message>
    <message>
        <source>Baltic (Windows-1257)</source>
        <translation>Báltico (Windows-1257)</translation>
    </message>
    <message>
        <source>Turkish (Windows-1254)</source>
        <translation>Turco (Windows-1254)</translation>
    </message>
    <message>
        <source>Cyrillic (Windows-1251)</source>
        <translation>Cirílico (Windows-1251)</translation>
    </message>
    <message>
        <source>Cyrillic (KOI8-R)</source>
        <translation>Cirílico (KOI8-R)</translation>
    </message>
    <message>
        <source>Cyrillic (DOS)</source>
        <translation>Cirílico (DOS)</translation>
    </message>
    <message>
        <source>Greek (Windows-1253)</source>
        <translation>Grego (Windows-1253)</translation>
    </message>
    <message>
        <source>Hebrew (Windows-1255)</source>
        <translation>Hebraico (Windows-1255)</translation>
    </message>
    <message>
        <source>Arabic (Windows-1256)</source>
        <translation>Árabe (Windows-1256)</translation>
    </message>
    <message>
        <source>Thai (Windows-874)</source>
        <translation>Tailandês (Windows-874)</translation>
    </message>
    <message>
        <source>Japanese (Shift JIS)</source>
        <translation>Japonês (Shift JIS)</translation>
    </message>
    <message>
        <source>Japanese (EUC-JP)</source>
        <translation>Japonês (EUC-JP)</translation>
    </message>
    <message>
        <source>Simplified Chinese (GB 18030)</source>
        <translation>Chinês simplificado (GB 18030)</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>Chinês tradicional (Big5)</translation>
    </message>
    <message>
        <source>Korean (EUC-KR)</source>
        <translation>Coreano (EUC-KR)</translation>
    </message>
    <message>
        <source>undefined</source>
        <translation>indefinido</translation>
    </message>
    <message>
        <source>infinite</source>
        <translation>infinito</translation>
    </message>
    <message>
        <source>&quot;{0}&quot;</source>
        <translation>“{0}”</translation>
    </message>
    <message>
        <source>Did you mean {0}?</source>
        <translation>Você quis dizer {0}?</translation>
    </message>
    <message>
        <source>Instar reads model files, tables in text and .xlsx workbooks.</source>
        <translation>O Instar lê arquivos de modelo, tabelas em texto e pastas de trabalho .xlsx.</translation>
    </message>
    <message>
        <source>This is not text: it is broken UTF-16.</source>
        <translation>Isto não é texto: é UTF-16 corrompido.</translation>
    </message>
    <message>
        <source>Line {0}: The file is marked as UTF-8, but this line is not. Save it again as UTF-8.</source>
        <translation>Linha {0}: O arquivo está marcado como UTF-8, mas esta linha não é UTF-8. Salve-o de novo como UTF-8.</translation>
    </message>
    <message>
        <source>The text is larger than the limit of 20 MB.</source>
        <translation>O texto excede o limite de 20 MB.</translation>
    </message>
    <message>
        <source>This is not text: it is nearly all symbols.</source>
        <translation>Isto não é texto: quase só há símbolos.</translation>
    </message>
    <message>
        <source>This is not text: line {0} has a control character.</source>
        <translation>Isto não é texto: a linha {0} tem um caractere de controle.</translation>
    </message>
    <message>
        <source>The text is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.</source>
        <translation>O texto não é UTF-8 e foi lido como Windows-1252. Se os nomes parecerem errados, salve-o como UTF-8.</translation>
    </message>
    <message>
        <source>The text cannot be read as {0}.</source>
        <translation>O texto não pode ser lido como {0}.</translation>
    </message>
    <message>
        <source>At step {0}: {1}</source>
        <translation>No passo {0}: {1}</translation>
    </message>
    <message>
        <source>The draw was {0}.</source>
        <translation>O valor sorteado foi {0}.</translation>
    </message>
    <message>
        <source>A normal distribution has no bounds: choose beta for a share, lognormal for a number, or a smaller sd.</source>
        <translation>Uma distribuição normal não tem limites: escolha beta para uma fração, lognormal para um número, ou um dp menor.</translation>
    </message>
    <message>
        <source>In {0}: {1}</source>
        <translation>Em {0}: {1}</translation>
    </message>
    <message>
        <source>Survival out of {0} adds up to {1}, but a whole individual can meet only one fate. Bring it down to 1, or mark births as fecundity.</source>
        <translation>A sobrevivência do estágio {0} soma {1}, mas um indivíduo inteiro só pode ter um destino. Reduza-a a 1 ou marque os nascimentos como fecundidade.</translation>
    </message>
    <message>
        <source>Survival out of {0} adds up to as much as {1}. That is taken for rounding, and scaled to 1 for whole individuals.</source>
        <translation>A sobrevivência do estágio {0} chega a somar {1}. Isso é interpretado como arredondamento e reduzido a 1 para indivíduos inteiros.</translation>
    </message>
    <message>
        <source>{0} is the only environment, so every step is in it, whatever its weight. Add one for the ordinary years.</source>
        <translation>{0} é o único ambiente, por isso todos os passos ocorrem nele, seja qual for o peso. Inclua outro para os anos comuns.</translation>
    </message>
    <message>
        <source>The environments come in turn, so their weights and the persistence are not used.</source>
        <translation>Os ambientes vêm em sequência, por isso seus pesos e a persistência não são usados.</translation>
    </message>
    <message>
        <source>The starting counts are too large to add up.</source>
        <translation>As abundâncias iniciais são grandes demais para somar.</translation>
    </message>
    <message>
        <source>In {0} of {1} runs, there are at some step too few to meet a quota.</source>
        <translation>Em {0} de {1} simulações, há em algum passo poucos indivíduos para cumprir uma cota.</translation>
    </message>
    <message>
        <source>The runs stop at step {0}. {1}</source>
        <translation>As simulações param no passo {0}. {1}</translation>
    </message>
    <message>
        <source>The approximation is for environments drawn at random, and these come in turn.</source>
        <translation>A aproximação vale para ambientes sorteados, e estes vêm em sequência.</translation>
    </message>
    <message>
        <source>The approximation needs a persistence below 1.</source>
        <translation>A aproximação exige uma persistência menor que 1.</translation>
    </message>
    <message>
        <source>With a persistence of 1, each run keeps its first environment for ever, so they share no one rate of growth.</source>
        <translation>Com persistência 1, cada simulação mantém o primeiro ambiente para sempre; por isso não há uma taxa de crescimento comum.</translation>
    </message>
    <message>
        <source>Sooner or later some series of steps leaves nobody, so growth has no logarithm.</source>
        <translation>Cedo ou tarde, alguma série de passos não deixa nenhum indivíduo, por isso o crescimento não tem logaritmo.</translation>
    </message>
    <message>
        <source>The long run that measures growth stops. {0}</source>
        <translation>A simulação longa que mede o crescimento é interrompida. {0}</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>Arquivo ou pasta inexistente</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>Permissão negada</translation>
    </message>
    <message>
        <source>Is a directory</source>
        <translation>É uma pasta</translation>
    </message>
    <message>
        <source>Not a directory</source>
        <translation>Não é uma pasta</translation>
    </message>
    <message>
        <source>No space left on device</source>
        <translation>Não há espaço no dispositivo</translation>
    </message>
    <message>
        <source>Read-only file system</source>
        <translation>Sistema de arquivos somente para leitura</translation>
    </message>
    <message>
        <source>File too large</source>
        <translation>Arquivo grande demais</translation>
    </message>
    <message>
        <source>File name too long</source>
        <translation>Nome de arquivo longo demais</translation>
    </message>
    <message>
        <source>{0}: The file is larger than the limit of 20 MB.</source>
        <translation>{0}: O arquivo excede o limite de 20 MB.</translation>
    </message>
    <message>
        <source>Cannot read {0}: {1}.</source>
        <translation>Não é possível ler {0}: {1}.</translation>
    </message>
    <message>
        <source>Cannot write {0}: it is not an ordinary file.</source>
        <translation>Não é possível gravar {0}: não é um arquivo comum.</translation>
    </message>
    <message>
        <source>Cannot write {0}: {1}.</source>
        <translation>Não é possível gravar {0}: {1}.</translation>
    </message>
    <message>
        <source>The file that was there is unchanged.</source>
        <translation>O arquivo que já existia não foi alterado.</translation>
    </message>
    <message>
        <source>This model cannot be saved, because the file could not be opened again.</source>
        <translation>Este modelo não pode ser salvo, porque não seria possível reabrir o arquivo.</translation>
    </message>
    <message>
        <source>Two environments are named {0}.</source>
        <translation>Dois ambientes têm o nome {0}.</translation>
    </message>
    <message>
        <source>At least one stage must count towards the threshold.</source>
        <translation>Pelo menos um estágio deve contar para o limiar.</translation>
    </message>
    <message>
        <source>{0} must be above {1}, where the run starts.</source>
        <translation>{0} deve ser maior que {1}, onde a simulação começa.</translation>
    </message>
    <message>
        <source>An equations model needs a list named &quot;variables&quot;.</source>
        <translation>Um modelo de equações precisa de uma lista chamada “variables”.</translation>
    </message>
    <message>
        <source>There is no variable {0}.</source>
        <translation>Não existe a variável {0}.</translation>
    </message>
    <message>
        <source>The limit is {0} parts in a dotted key.</source>
        <translation>O limite é de {0} partes numa chave com pontos.</translation>
    </message>
    <message>
        <source>The limit is {0} brackets inside each other.</source>
        <translation>O limite é de {0} colchetes ou chaves uns dentro dos outros.</translation>
    </message>
    <message>
        <source>The limit is {0} keys in one table.</source>
        <translation>O limite é de {0} chaves numa tabela.</translation>
    </message>
    <message>
        <source>The limit is {0} values in a model file, with each number counted as three.</source>
        <translation>O limite é de {0} valores num arquivo de modelo, e cada número conta como três.</translation>
    </message>
    <message>
        <source>The limit is {0} [headers] and dotted keys.</source>
        <translation>O limite é de {0} [cabeçalhos] e chaves com pontos.</translation>
    </message>
    <message>
        <source>Line {0}: {1}</source>
        <translation>Linha {0}: {1}</translation>
    </message>
    <message>
        <source>The limit for all the formulas in one file is 3 million characters.</source>
        <translation>O limite para todas as fórmulas de um arquivo é de 3 milhões de caracteres.</translation>
    </message>
    <message>
        <source>The limit for a model with all its pins and lesson steps is 120 MB of memory. Each of them is a whole copy: use fewer.</source>
        <translation>O limite para um modelo, com todos os cenários fixados e etapas da lição, é de 120 MB de memória. Cada um deles é uma cópia inteira: use menos.</translation>
    </message>
    <message>
        <source>A stage needs a name.</source>
        <translation>Um estágio precisa de um nome.</translation>
    </message>
    <message>
        <source>Two stages are named {0}.</source>
        <translation>Dois estágios têm o nome {0}.</translation>
    </message>
    <message>
        <source>The starting count of {0} cannot be negative.</source>
        <translation>A abundância inicial de {0} não pode ser negativa.</translation>
    </message>
    <message>
        <source>A matrix model needs a list named &quot;stages&quot;.</source>
        <translation>Um modelo matricial precisa de uma lista chamada “stages”.</translation>
    </message>
    <message>
        <source>Survival and births cannot be negative.</source>
        <translation>A sobrevivência e os nascimentos não podem ser negativos.</translation>
    </message>
    <message>
        <source>The stage table makes all the rates, so {0} cannot be given too. Remove one of the two.</source>
        <translation>A tabela de estágios gera todas as taxas, por isso não se pode dar também {0}. Remova um dos dois.</translation>
    </message>
    <message>
        <source>The stage table must list the model&apos;s stages, in the same order: {0}.</source>
        <translation>A tabela de estágios deve listar os estágios do modelo, na mesma ordem: {0}.</translation>
    </message>
    <message>
        <source>This rate is given twice.</source>
        <translation>Esta taxa é dada duas vezes.</translation>
    </message>
    <message>
        <source>{0} already has this role.</source>
        <translation>{0} já tem este papel.</translation>
    </message>
    <message>
        <source>This file has format {0}, from a newer version of Instar; this version reads formats up to {1}. Update Instar to open it.</source>
        <translation>Este arquivo tem o formato {0}, de uma versão mais recente do Instar; esta versão lê formatos até o {1}. Atualize o Instar para abri-lo.</translation>
    </message>
    <message>
        <source>There is no format {0}. Write format = {1}.</source>
        <translation>Não existe o formato {0}. Escreva format = {1}.</translation>
    </message>
    <message>
        <source>{0} must be above 0.</source>
        <translation>{0} deve ser maior que 0.</translation>
    </message>
    <message>
        <source>There is no stage {0}.</source>
        <translation>Não existe o estágio {0}.</translation>
    </message>
    <message>
        <source>The key {0} is unknown and was ignored.</source>
        <translation>A chave {0} é desconhecida e foi ignorada.</translation>
    </message>
    <message>
        <source>The key {0} is missing. Is {1} a misspelling of it?</source>
        <translation>Falta a chave {0}. Será {1} um erro de grafia?</translation>
    </message>
    <message>
        <source>The key {0} is missing.</source>
        <translation>Falta a chave {0}.</translation>
    </message>
    <message>
        <source>{0} must be true or false, without quotation marks.</source>
        <translation>{0} deve ser true ou false, sem aspas.</translation>
    </message>
    <message>
        <source>{0} must be text in quotation marks.</source>
        <translation>{0} deve ser um texto entre aspas.</translation>
    </message>
    <message>
        <source>{0} must be a finite number.</source>
        <translation>{0} deve ser um número finito.</translation>
    </message>
    <message>
        <source>This is the rate of {0}, but its equation is written for {1}.</source>
        <translation>Esta é a taxa de {0}, mas a equação está escrita para {1}.</translation>
    </message>
    <message>
        <source>{0} cannot be {1}. The choices are {2}.</source>
        <translation>{0} não pode ser {1}. As opções são {2}.</translation>
    </message>
    <message>
        <source>{0} must hold finite numbers.</source>
        <translation>{0} deve conter números finitos.</translation>
    </message>
    <message>
        <source>{0} must be a table, written {{ key = value }}.</source>
        <translation>{0} deve ser uma tabela, na forma {{ chave = valor }}.</translation>
    </message>
    <message>
        <source>{0} must be a list of tables, written [{{ key = value }}].</source>
        <translation>{0} deve ser uma lista de tabelas, na forma [{{ chave = valor }}].</translation>
    </message>
    <message>
        <source>The limit for {0} is {1} entries, and this file has {2}.</source>
        <translation>O limite para {0} é de {1} itens, e este arquivo tem {2}.</translation>
    </message>
    <message>
        <source>Line {0}, column {1}: {2}.</source>
        <translation>Linha {0}, coluna {1}: {2}.</translation>
    </message>
    <message>
        <source>{0} does not give a parameter a value.</source>
        <translation>{0} não dá valor a um parâmetro.</translation>
    </message>
    <message>
        <source>{0} could be one number or two values. Which do you mean?</source>
        <translation>{0} pode ser um número ou dois valores. O que você quis dizer?</translation>
    </message>
    <message>
        <source>{0} could mean {1} or {2}. Which do you mean?</source>
        <translation>{0} pode significar {1} ou {2}. O que você quis dizer?</translation>
    </message>
    <message>
        <source>A formula can have at most {0} characters.</source>
        <translation>Uma fórmula pode ter no máximo {0} caracteres.</translation>
    </message>
    <message>
        <source>Instar has no function {0}.</source>
        <translation>O Instar não tem a função {0}.</translation>
    </message>
    <message>
        <source>Its functions are {0}.</source>
        <translation>Suas funções são {0}.</translation>
    </message>
    <message>
        <source>The formula is empty.</source>
        <translation>A fórmula está vazia.</translation>
    </message>
    <message>
        <source>A formula can be nested at most {0} deep.</source>
        <translation>Uma fórmula pode ter no máximo {0} níveis de aninhamento.</translation>
    </message>
    <message>
        <source>The bracket that opens {0} is never closed.</source>
        <translation>O parêntese que abre {0} nunca é fechado.</translation>
    </message>
    <message>
        <source>{0} is outside the range of numbers.</source>
        <translation>{0} está fora do intervalo numérico.</translation>
    </message>
    <message>
        <source>The letter x does not multiply. Write * or ×.</source>
        <translation>A letra x não multiplica. Escreva * ou ×.</translation>
    </message>
    <message>
        <source>Write * for it</source>
        <translation>Trocar por *</translation>
    </message>
    <message>
        <source>A ` must stand on both sides of one name, as in `aB`.</source>
        <translation>Deve haver um ` de cada lado de um único nome, como em `aB`.</translation>
    </message>
    <message>
        <source>{0} is a function. Put brackets around what it acts on.</source>
        <translation>{0} é uma função. Ponha o argumento entre parênteses.</translation>
    </message>
    <message>
        <source>Functions are written in small letters. Did you mean {0}?</source>
        <translation>As funções são escritas em minúsculas. Você quis dizer {0}?</translation>
    </message>
    <message>
        <source>{0} needs two values, as in {0}(x, 1).</source>
        <translation>{0} precisa de dois valores, como em {0}(x, 1).</translation>
    </message>
    <message>
        <source>{0} needs a condition, the value when it holds and the value when it does not, as in {0}(t &lt; 5, 0, 0.2).</source>
        <translation>{0} precisa de uma condição, do valor quando ela é verdadeira e do valor quando é falsa, como em {0}(t &lt; 5, 0, 0.2).</translation>
    </message>
    <message>
        <source>{0} could be {1} or {2}. Which do you mean? Write it without the comma.</source>
        <translation>{0} pode ser {1} ou {2}. O que você quis dizer? Escreva sem a vírgula.</translation>
    </message>
    <message>
        <source>{0} is not a known name.</source>
        <translation>{0} não é um nome conhecido.</translation>
    </message>
    <message>
        <source>A number is needed here.</source>
        <translation>Aqui é preciso um número.</translation>
    </message>
    <message>
        <source>{0} is not a number.</source>
        <translation>{0} não é um número.</translation>
    </message>
    <message>
        <source>{0} has no finite value.</source>
        <translation>{0} não tem valor finito.</translation>
    </message>
    <message>
        <source>{0} is a typeset letter, not one from the keyboard.</source>
        <translation>{0} é uma letra tipográfica, e não uma do teclado.</translation>
    </message>
    <message>
        <source>Use ordinary letters</source>
        <translation>Usar letras comuns</translation>
    </message>
    <message>
        <source>For a size without its sign, write abs(x). To join conditions, write or.</source>
        <translation>Para o valor sem o sinal, escreva abs(x). Para juntar condições, escreva “or”.</translation>
    </message>
    <message>
        <source>Put brackets around what is under the root, as in √(x) or sqrt(x).</source>
        <translation>Ponha entre parênteses o que fica sob a raiz, como em √(x) ou sqrt(x).</translation>
    </message>
    <message>
        <source>Only whole numbers can be typed raised. Write other powers as in e^(-a*x).</source>
        <translation>Só números inteiros podem ser escritos sobrescritos. Escreva as outras potências como em e^(-a*x).</translation>
    </message>
    <message>
        <source>A formula cannot use a rate of change such as x&apos;. Write out its formula.</source>
        <translation>Uma fórmula não pode usar uma taxa de variação como x&apos;. Escreva a fórmula dela por extenso.</translation>
    </message>
    <message>
        <source>{0} has no meaning in a formula. Use numbers, names, brackets and + - * / ^.</source>
        <translation>{0} não tem sentido numa fórmula. Use números, nomes, parênteses e + - * / ^.</translation>
    </message>
    <message>
        <source>The formula is unfinished: a number or a name must follow {0}.</source>
        <translation>A fórmula está incompleta: falta um número ou um nome depois de {0}.</translation>
    </message>
    <message>
        <source>A number or a name is missing between {0} and {1}.</source>
        <translation>Falta um número ou um nome entre {0} e {1}.</translation>
    </message>
    <message>
        <source>A formula needs no = in front.</source>
        <translation>Uma fórmula não precisa de = no começo.</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Retirar o sinal</translation>
    </message>
    <message>
        <source>A formula cannot start with {0}. Put a number or a name before it.</source>
        <translation>Uma fórmula não pode começar com {0}. Ponha antes um número ou um nome.</translation>
    </message>
    <message>
        <source>The comma after {0} does not belong there. Inside a formula, write decimals with a point, as in 0.8.</source>
        <translation>A vírgula depois de {0} não cabe aí. Dentro de uma fórmula, escreva os decimais com ponto, como em 0.8.</translation>
    </message>
    <message>
        <source>The {0} after {1} has no opening bracket to match.</source>
        <translation>O {0} depois de {1} não tem um parêntese de abertura correspondente.</translation>
    </message>
    <message>
        <source>Write only what stands to the right of the =. An equation for a variable may start as in dN/dt =, and two values are compared with ==.</source>
        <translation>Escreva só o que fica à direita do =. A equação de uma variável pode começar como em dN/dt =, e dois valores são comparados com ==.</translation>
    </message>
    <message>
        <source>A % can follow only a number, as in 80%.</source>
        <translation>Um % só pode vir depois de um número, como em 80%.</translation>
    </message>
    <message>
        <source>{0} cannot follow {1}. Add brackets to show what you mean.</source>
        <translation>{0} não pode vir depois de {1}. Use parênteses para mostrar o que quer dizer.</translation>
    </message>
    <message>
        <source>Nothing joins {0} and {1}. Put a sign such as * or + between them, or write one number without spaces.</source>
        <translation>Nada liga {0} a {1}. Ponha entre eles um sinal como * ou +, ou escreva um só número, sem espaços.</translation>
    </message>
    <message>
        <source>{0} could be an unfinished number such as {1}e-3, or could mean {2}.</source>
        <translation>{0} pode ser um número incompleto, como {1}e-3, ou pode significar {2}.</translation>
    </message>
    <message>
        <source>Compare two values at a time, as in 1 &lt; x and x &lt; 2.</source>
        <translation>Compare dois valores por vez, como em 1 &lt; x and x &lt; 2.</translation>
    </message>
    <message>
        <source>Join them with and</source>
        <translation>Juntar com “and”</translation>
    </message>
    <message>
        <source>The matrices that are added up are not of the same size.</source>
        <translation>As matrizes somadas não têm o mesmo tamanho.</translation>
    </message>
    <message>
        <source>The sum of the matrices is beyond the range of numbers.</source>
        <translation>A soma das matrizes excede o intervalo numérico.</translation>
    </message>
    <message>
        <source>Survival was taken from {0} and fecundity from {1}.</source>
        <translation>Origem da sobrevivência: {0}; da fecundidade: {1}.</translation>
    </message>
    <message>
        <source>The same matrix also stands at {0}.</source>
        <translation>A mesma matriz também aparece aqui: {0}.</translation>
    </message>
    <message>
        <source>There is no table of numbers here.</source>
        <translation>Não há aqui nenhuma tabela de números.</translation>
    </message>
    <message>
        <source>The limit is {0} tables in one file.</source>
        <translation>O limite é de {0} tabelas num arquivo.</translation>
    </message>
    <message>
        <source>This is a vector as R prints one, and not a matrix. Give it to matrix(), with nrow and byrow, and paste what that prints.</source>
        <translation>Isto é um vetor tal como o R o imprime, e não uma matriz. Passe-o a matrix(), com nrow e byrow, e cole o resultado.</translation>
    </message>
    <message>
        <source>{0} ({1})</source>
        <translation>{0} ({1})</translation>
    </message>
    <message>
        <source>sheet {0}, {1}</source>
        <translation>planilha {0}, {1}</translation>
    </message>
    <message>
        <source>Sheet {0}: {1}</source>
        <translation>Planilha {0}: {1}</translation>
    </message>
    <message>
        <source>line {0}</source>
        <translation>linha {0}</translation>
    </message>
    <message>
        <source>The workbook is empty.</source>
        <translation>A pasta de trabalho está vazia.</translation>
    </message>
    <message>
        <source>cells {0}:{1}</source>
        <translation>células {0}:{1}</translation>
    </message>
    <message>
        <source>lines {0}–{1}</source>
        <translation>linhas {0}–{1}</translation>
    </message>
    <message>
        <source>{0} stands for rows or columns that were left out.</source>
        <translation>{0} representa linhas ou colunas omitidas.</translation>
    </message>
    <message>
        <source>In the pasted block, row {0} ends at column {1}, and row 1 at column {2}.</source>
        <translation>No bloco colado, a linha {0} termina na coluna {1}, e a linha 1 na coluna {2}.</translation>
    </message>
    <message>
        <source>There are no cells to paste.</source>
        <translation>Não há células para colar.</translation>
    </message>
    <message>
        <source>There is more than one matrix here. Keep just one.</source>
        <translation>Há aqui mais de uma matriz. Deixe só uma.</translation>
    </message>
    <message>
        <source>The workbook has {0} sheets with something in them. Only {1} was read.</source>
        <translation>A pasta de trabalho tem {0} planilhas com conteúdo. Só foi lida {1}.</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.</source>
        <translation>Esta é uma pasta de trabalho .xls antiga, ou tem senha. Salve-a como .xlsx ou CSV.</translation>
    </message>
    <message>
        <source>The text is not UTF-8, and was read as {0}. If names look wrong, save it as UTF-8.</source>
        <translation>O texto não é UTF-8 e foi lido como {0}. Se os nomes parecerem errados, salve-o como UTF-8.</translation>
    </message>
    <message>
        <source>The table names no unit of time, so years were taken.</source>
        <translation>A tabela não indica a unidade de tempo, por isso foram usados anos.</translation>
    </message>
    <message>
        <source>The length of a step was taken from the ages, as {0}. λ is for one step.</source>
        <translation>A duração do passo foi deduzida das idades: {0}. λ vale para um passo.</translation>
    </message>
    <message>
        <source>The ages give a step of {0}, but a step of {1} was chosen.</source>
        <translation>As idades dão um passo de {0}, mas foi escolhido um passo de {1}.</translation>
    </message>
    <message>
        <source>Steps of {0}</source>
        <translation>Passos de {0}</translation>
    </message>
    <message>
        <source>No cell was taken as fecundity.</source>
        <translation>Nenhuma célula foi interpretada como fecundidade.</translation>
    </message>
    <message>
        <source>Fecundity was taken to be the first row.</source>
        <translation>Considerou-se como fecundidade a primeira linha.</translation>
    </message>
    <message>
        <source>Fecundity was taken to be the first row (but for its first cell).</source>
        <translation>Considerou-se como fecundidade a primeira linha (menos a primeira célula).</translation>
    </message>
    <message numerus="yes">
        <source>Fecundity was taken to be {0} cells in the column of {1}.</source>
        <extracomment>For one: Fecundity was taken to be {0} cell in the column of {1}.</extracomment>
        <translation>
            <numerusform>Considerou-se como fecundidade {0} célula da coluna de {1}.</numerusform>
            <numerusform>Consideraram-se como fecundidade {0} células da coluna de {1}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Fecundity was taken to be the first row and {0} more cells in the column of {1}.</source>
        <extracomment>For one: Fecundity was taken to be the first row and {0} more cell in the column of {1}.</extracomment>
        <translation>
            <numerusform>Consideraram-se como fecundidade a primeira linha e mais {0} célula da coluna de {1}.</numerusform>
            <numerusform>Consideraram-se como fecundidade a primeira linha e mais {0} células da coluna de {1}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Fecundity was taken to be the first row (but for its first cell) and {0} more cells in the column of {1}.</source>
        <extracomment>For one: Fecundity was taken to be the first row (but for its first cell) and {0} more cell in the column of {1}.</extracomment>
        <translation>
            <numerusform>Consideraram-se como fecundidade a primeira linha (menos a primeira célula) e mais {0} célula da coluna de {1}.</numerusform>
            <numerusform>Consideraram-se como fecundidade a primeira linha (menos a primeira célula) e mais {0} células da coluna de {1}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Fecundity was taken to be {0} cells in {1} columns.</source>
        <translation>Consideraram-se como fecundidade {0} células em {1} colunas.</translation>
    </message>
    <message>
        <source>Fecundity was taken to be the first row and {0} more cells in {1} columns.</source>
        <translation>Consideraram-se como fecundidade a primeira linha e mais {0} células em {1} colunas.</translation>
    </message>
    <message>
        <source>Fecundity was taken to be the first row (but for its first cell) and {0} more cells in {1} columns.</source>
        <translation>Consideraram-se como fecundidade a primeira linha (menos a primeira célula) e mais {0} células em {1} colunas.</translation>
    </message>
    <message>
        <source>The matrix has no row {0}, column {1} to take as births.</source>
        <translation>A matriz não tem linha {0}, coluna {1} para usar como nascimentos.</translation>
    </message>
    <message>
        <source>The whole first row</source>
        <translation>Toda a primeira linha</translation>
    </message>
    <message>
        <source>The first row, but its first cell is survival</source>
        <translation>A primeira linha, mas a primeira célula é sobrevivência</translation>
    </message>
    <message>
        <source>The cells that look like offspring</source>
        <translation>As células que parecem ser prole</translation>
    </message>
    <message>
        <source>The cells that you chose</source>
        <translation>As células que você escolheu</translation>
    </message>
    <message>
        <source>The step from {0} to the next class is above 1. It was taken as survival, as between classes of unequal widths.</source>
        <translation>A passagem de {0} para a classe seguinte é maior que 1. Foi interpretada como sobrevivência, como entre classes de amplitudes desiguais.</translation>
    </message>
    <message>
        <source>The survival of {0} adds up to more than 1. Some of its column may be fecundity.</source>
        <translation>A sobrevivência de {0} soma mais de 1. Parte da sua coluna pode ser fecundidade.</translation>
    </message>
    <message>
        <source>The list has {0} values, which cannot fill a square matrix.</source>
        <translation>A lista tem {0} valores, que não preenchem uma matriz quadrada.</translation>
    </message>
    <message>
        <source>The list of {0} values was read row by row, as COMPADRE writes it.</source>
        <translation>A lista de {0} valores foi lida linha por linha, como o COMPADRE a escreve.</translation>
    </message>
    <message>
        <source>The first column was taken as the numbers of the stages.</source>
        <translation>A primeira coluna foi interpretada como a numeração dos estágios.</translation>
    </message>
    <message>
        <source>The row {0} is not a stage, and was left out.</source>
        <translation>A linha {0} não é um estágio e foi ignorada.</translation>
    </message>
    <message>
        <source>The last column is not a stage, and was left out.</source>
        <translation>A última coluna não é um estágio e foi ignorada.</translation>
    </message>
    <message>
        <source>The column {0} is not a stage, and was left out.</source>
        <translation>A coluna {0} não é um estágio e foi ignorada.</translation>
    </message>
    <message>
        <source>This table lists one transition in each row. Instar needs them laid out as a square matrix, with a column for each &quot;from&quot; and a row for each &quot;to&quot;.</source>
        <translation>Esta tabela lista uma transição por linha. O Instar precisa delas numa matriz quadrada, com uma coluna para cada “de” e uma linha para cada “para”.</translation>
    </message>
    <message>
        <source>A matrix needs as many rows as columns, and this table has 1 row of {0} values. In R, give the values to matrix(), with nrow and byrow.</source>
        <translation>Uma matriz precisa de tantas linhas quantas colunas, e esta tabela tem 1 linha de {0} valores. No R, passe os valores a matrix(), com nrow e byrow.</translation>
    </message>
    <message numerus="yes">
        <source>A matrix needs as many rows as columns, and this table has {1} rows of {0} values.</source>
        <extracomment>For one: A matrix needs as many rows as columns, and this table has {1} rows of {0} value.</extracomment>
        <translation>
            <numerusform>Uma matriz precisa de tantas linhas quantas colunas, e esta tabela tem {1} linhas de {0} valor.</numerusform>
            <numerusform>Uma matriz precisa de tantas linhas quantas colunas, e esta tabela tem {1} linhas de {0} valores.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take out any totals or starting counts.</source>
        <translation>Retire os totais e as abundâncias iniciais, se houver.</translation>
    </message>
    <message>
        <source>The limit is {0} stages, and this table has {1} rows of {2} cells.</source>
        <translation>O limite é de {0} estágios, e esta tabela tem {1} linhas de {2} células.</translation>
    </message>
    <message>
        <source>The first row was taken as the numbers of the stages.</source>
        <translation>A primeira linha foi interpretada como a numeração dos estágios.</translation>
    </message>
    <message>
        <source>The last row is the sum of the others. If it holds totals, take it out.</source>
        <translation>A última linha é a soma das outras. Se contém totais, retire-a.</translation>
    </message>
    <message>
        <source>{0} does not hold a count for each stage, and was left out.</source>
        <translation>{0} não contém uma abundância para cada estágio e ficou de fora.</translation>
    </message>
    <message>
        <source>The starting counts were taken from the column {0}.</source>
        <translation>As abundâncias iniciais foram tiradas da coluna {0}.</translation>
    </message>
    <message>
        <source>The starting counts were taken from the row {0}.</source>
        <translation>As abundâncias iniciais foram tiradas da linha {0}.</translation>
    </message>
    <message>
        <source>The columns were named in another order than the rows, and were put in theirs.</source>
        <translation>Os nomes das colunas vinham em outra ordem, e elas foram postas na ordem das linhas.</translation>
    </message>
    <message>
        <source>The rows were named in another order than the columns, and were put in theirs.</source>
        <translation>Os nomes das linhas vinham em outra ordem, e elas foram postas na ordem das colunas.</translation>
    </message>
    <message>
        <source>As the columns, from {0}</source>
        <translation>Como as colunas, a partir de {0}</translation>
    </message>
    <message>
        <source>As the rows, from {0}</source>
        <translation>Como as linhas, a partir de {0}</translation>
    </message>
    <message>
        <source>The matrix was transposed: its rows were taken as &quot;from&quot;.</source>
        <translation>A matriz foi transposta: suas linhas foram interpretadas como “de”.</translation>
    </message>
    <message>
        <source>The matrix looks transposed, as columns should be &quot;from&quot; and rows &quot;to&quot;.</source>
        <translation>A matriz parece transposta: as colunas devem ser “de” e as linhas, “para”.</translation>
    </message>
    <message>
        <source>The corner says {0}. If the rows are &quot;from&quot;, transpose the matrix.</source>
        <translation>O canto diz {0}. Se as linhas são “de”, transponha a matriz.</translation>
    </message>
    <message>
        <source>As it stands: columns are &quot;from&quot;</source>
        <translation>Como está: as colunas são “de”</translation>
    </message>
    <message>
        <source>Transposed: rows are &quot;from&quot;</source>
        <translation>Transposta: as linhas são “de”</translation>
    </message>
    <message>
        <source>The age classes are of unequal widths, but a matrix has one length of step.</source>
        <translation>As classes etárias têm amplitudes desiguais, mas uma matriz tem uma só duração de passo.</translation>
    </message>
    <message>
        <source>The name of stage {0} is a date. Spreadsheets turn 1-2 into a date: type it as &apos;1-2.</source>
        <translation>O nome do estágio {0} é uma data. As planilhas convertem 1-2 em data: digite &apos;1-2.</translation>
    </message>
    <message>
        <source>Both column {0} and column {1} are named {2}.</source>
        <translation>As colunas {0} e {1} têm ambas o nome {2}.</translation>
    </message>
    <message>
        <source>Both row {0} and row {1} are named {2}.</source>
        <translation>As linhas {0} e {1} têm ambas o nome {2}.</translation>
    </message>
    <message>
        <source>Both stage {0} and stage {1} are named {2}.</source>
        <translation>Os estágios {0} e {1} têm ambos o nome {2}.</translation>
    </message>
    <message>
        <source>Each stage needs a name of its own.</source>
        <translation>Cada estágio precisa de um nome só seu.</translation>
    </message>
    <message>
        <source>{0} names column {1} but row {2}, and the other names do not all match. Name the rows as the columns.</source>
        <translation>{0} é o nome da coluna {1}, mas da linha {2}, e os outros nomes nem todos coincidem. Dê às linhas os nomes das colunas.</translation>
    </message>
    <message>
        <source>Row {0} is named {1} and column {0} {2}. Rows and columns were taken to be in the same order.</source>
        <translation>A linha {0} chama-se {1} e a coluna {0}, {2}. Supôs-se que linhas e colunas estão na mesma ordem.</translation>
    </message>
    <message>
        <source>There is more than one table here: one starts at line {0} and one at line {1}. Keep just one.</source>
        <translation>Há aqui mais de uma tabela: uma começa na linha {0} e outra na linha {1}. Deixe só uma.</translation>
    </message>
    <message>
        <source>In row {0}, {1} stands for rows or columns that were left out, as NumPy and pandas do when they print a large matrix. Save it whole, with numpy.savetxt or to_csv.</source>
        <translation>Na linha {0}, {1} representa linhas ou colunas omitidas, como fazem o NumPy e o pandas ao imprimir uma matriz grande. Salve-a inteira, com numpy.savetxt ou to_csv.</translation>
    </message>
    <message numerus="yes">
        <source>In the table, row {1} (line {2}) has {0} values, not {3}.</source>
        <extracomment>For one: In the table, row {1} (line {2}) has {0} value, not {3}.</extracomment>
        <translation>
            <numerusform>Na tabela, a linha {1} (linha {2} do texto) tem {0} valor, e não {3}.</numerusform>
            <numerusform>Na tabela, a linha {1} (linha {2} do texto) tem {0} valores, e não {3}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In the table, row {1} has {0} values, not {2}.</source>
        <extracomment>For one: In the table, row {1} has {0} value, not {2}.</extracomment>
        <translation>
            <numerusform>Na tabela, a linha {1} tem {0} valor, e não {2}.</numerusform>
            <numerusform>Na tabela, a linha {1} tem {0} valores, e não {2}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{0} lines, from line {1}, have numbers outside the table, which were left out.</source>
        <extracomment>For one: Line {1} has numbers outside the table, which were left out.</extracomment>
        <translation>
            <numerusform>A linha {1} tem números fora da tabela, que foram ignorados.</numerusform>
            <numerusform>{0} linhas, a partir da linha {1}, têm números fora da tabela, que foram ignorados.</numerusform>
        </translation>
    </message>
    <message>
        <source>{0} is a date or a time, not a number.</source>
        <translation>{0} é uma data ou uma hora, e não um número.</translation>
    </message>
    <message>
        <source>The cell is a date or a time, not a number.</source>
        <translation>A célula é uma data ou uma hora, e não um número.</translation>
    </message>
    <message>
        <source>Spreadsheets turn 1/2 into a date: type =1/2 or 0.5.</source>
        <translation>As planilhas convertem 1/2 em data: digite =1/2 ou 0,5.</translation>
    </message>
    <message>
        <source>The cell has a formula with no stored result. Open the workbook in a spreadsheet and save it.</source>
        <translation>A célula tem uma fórmula sem resultado armazenado. Abra a pasta de trabalho num editor de planilhas e salve-a.</translation>
    </message>
    <message>
        <source>{0} is an unknown value, which is not the same as 0. Put a number there.</source>
        <translation>{0} é um valor desconhecido, o que não é o mesmo que 0. Ponha aí um número.</translation>
    </message>
    <message>
        <source>{0} is an error, not a number.</source>
        <translation>{0} é um erro, e não um número.</translation>
    </message>
    <message>
        <source>The cell is empty, and needs a number.</source>
        <translation>A célula está vazia e precisa de um número.</translation>
    </message>
    <message>
        <source>In row {0}, column {1} (cell {2}): {3}</source>
        <translation>Na linha {0}, coluna {1} (célula {2}): {3}</translation>
    </message>
    <message>
        <source>In row {0}, column {1} (line {2}): {3}</source>
        <translation>Na linha {0}, coluna {1} (linha {2} do texto): {3}</translation>
    </message>
    <message>
        <source>In row {0}, column {1}: {2}</source>
        <translation>Na linha {0}, coluna {1}: {2}</translation>
    </message>
    <message>
        <source>{0} could be {1} or {2}, and the other cells do not settle it. Write it without a thousands separator, or with another number of decimals.</source>
        <translation>{0} pode ser {1} ou {2}, e as outras células não tiram a dúvida. Escreva-o sem separador de milhares ou com outro número de casas decimais.</translation>
    </message>
    <message>
        <source>{0} is negative, and a rate cannot be.</source>
        <translation>{0} é negativo, e uma taxa não pode ser.</translation>
    </message>
    <message>
        <source>{0} was read as {1}, since other cells have a decimal comma.</source>
        <translation>{0} foi lido como {1}, pois outras células têm vírgula decimal.</translation>
    </message>
    <message>
        <source>The text is not UTF-8, and was read as {0}: {1}.</source>
        <translation>O texto não é UTF-8 e foi lido como {0}: {1}.</translation>
    </message>
    <message>
        <source>{0}: {1}</source>
        <translation>{0}: {1}</translation>
    </message>
    <message>
        <source>This is not a life table, so it has no census, survival column or last age to choose.</source>
        <translation>Isto não é uma tabela de vida, por isso não há censo, coluna de sobrevivência nem última idade a escolher.</translation>
    </message>
    <message>
        <source>This table has no births that could be totals, so it has no offspring to choose.</source>
        <translation>Esta tabela não tem nascimentos que possam ser totais, por isso não há prole a escolher.</translation>
    </message>
    <message>
        <source>This is not a stage table with durations, so it has no stage method to choose.</source>
        <translation>Isto não é uma tabela de estágios com durações, por isso não há método a escolher.</translation>
    </message>
    <message>
        <source>This is not a stage table with a column of growth, so it has no growth to choose.</source>
        <translation>Isto não é uma tabela de estágios com uma coluna de crescimento, por isso não há crescimento a escolher.</translation>
    </message>
    <message>
        <source>This is a table of rates, so it cannot be transposed or reordered, and its births are not in doubt.</source>
        <translation>Isto é uma tabela de taxas, por isso não pode ser transposta nem reordenada, e não há dúvida sobre os nascimentos.</translation>
    </message>
    <message>
        <source>Survival and fecundity are given apart, so there are no births to choose.</source>
        <translation>A sobrevivência e a fecundidade são dadas em separado, por isso não há nascimentos a escolher.</translation>
    </message>
    <message>
        <source>This is a workbook, so it has no encoding to choose.</source>
        <translation>Isto é uma pasta de trabalho, por isso não há codificação a escolher.</translation>
    </message>
    <message numerus="yes">
        <source>There is no table {1}: only {0} can be used here.</source>
        <extracomment>For one: There is no table {1}: only {0} can be used here.</extracomment>
        <translation>
            <numerusform>Não existe a tabela {1}: aqui só {0} pode ser usada.</numerusform>
            <numerusform>Não existe a tabela {1}: aqui só {0} podem ser usadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are {0} tables here that could be the model. Only this one was used: {1}.</source>
        <translation>Há aqui {0} tabelas que podem ser o modelo. Só esta foi usada: {1}.</translation>
    </message>
    <message>
        <source>Another table could not be used. {0}</source>
        <translation>Outra tabela não pôde ser usada. {0}</translation>
    </message>
    <message>
        <source>The workbook has {0} sheets with something in them. The model is from {1}.</source>
        <translation>A pasta de trabalho tem {0} planilhas com conteúdo. O modelo vem de {1}.</translation>
    </message>
    <message>
        <source>the starting counts that stand with {0}</source>
        <translation>as abundâncias iniciais que acompanham {0}</translation>
    </message>
    <message>
        <source>Not used: {0}.</source>
        <translation>Não se usou: {0}.</translation>
    </message>
    <message>
        <source>The starting counts were taken from {0}.</source>
        <translation>Origem das abundâncias iniciais: {0}.</translation>
    </message>
    <message>
        <source>These were taken as replicates of {0}, and all are fitted: {1}.</source>
        <translation>Foram interpretadas como réplicas de {0}, e todas entram no ajuste: {1}.</translation>
    </message>
    <message>
        <source>The observations of {0} were taken from {1}.</source>
        <translation>Origem das observações de {0}: {1}.</translation>
    </message>
    <message>
        <source>{0} is {1}</source>
        <translation>{0} = {1}</translation>
    </message>
    <message>
        <source>There are two uses for {0}.</source>
        <translation>Há dois usos para {0}.</translation>
    </message>
    <message>
        <source>These have times of their own, and were left out: {0}. To fit them too, put them below the others.</source>
        <translation>Estas têm tempos próprios e foram ignoradas: {0}. Para ajustá-las também, ponha-as abaixo das outras.</translation>
    </message>
    <message>
        <source>The column {0} could be any of {1}, and was left out.</source>
        <translation>A coluna {0} pode ser qualquer um destes: {1}. Foi ignorada.</translation>
    </message>
    <message>
        <source>{0} could be {1} too, and was left out.</source>
        <translation>{0} também poderia ser {1} e ficou de fora.</translation>
    </message>
    <message>
        <source>The values in {0} were shared out by the names in {1}.</source>
        <translation>Os valores de {0} foram repartidos conforme os nomes de {1}.</translation>
    </message>
    <message>
        <source>All are replicates of {0}</source>
        <translation>Todas são réplicas de {0}</translation>
    </message>
    <message>
        <source>Beside time, the table has {0}.</source>
        <translation>Além do tempo, a tabela tem {0}.</translation>
    </message>
    <message>
        <source>The model has {0}.</source>
        <translation>O modelo tem {0}.</translation>
    </message>
    <message>
        <source>The row numbers in {0} were left out.</source>
        <translation>A numeração das linhas ({0}) foi ignorada.</translation>
    </message>
    <message>
        <source>There are no values in {0}.</source>
        <translation>Sem valores: {0}.</translation>
    </message>
    <message>
        <source>The limit is {0} observed times in {1} columns.</source>
        <translation>O limite é de {0} tempos observados em {1} colunas.</translation>
    </message>
    <message>
        <source>row {0}</source>
        <translation>linha {0}</translation>
    </message>
    <message>
        <source>column {0}</source>
        <translation>coluna {0}</translation>
    </message>
    <message>
        <source>Nothing in the table is headed {0}.</source>
        <translation>Nada na tabela tem o cabeçalho {0}.</translation>
    </message>
    <message>
        <source>Line {0} is not like the rows below it, and was left out.</source>
        <translation>A linha {0} não se parece com as de baixo e foi ignorada.</translation>
    </message>
    <message>
        <source>{0} and {1} more</source>
        <translation>{0} e mais {1}</translation>
    </message>
    <message>
        <source>Time was taken from {0}.</source>
        <translation>Considerou-se como tempo: {0}.</translation>
    </message>
    <message>
        <source>Time is {0}</source>
        <translation>Tempo: {0}</translation>
    </message>
    <message>
        <source>No heading names time, so it was taken from {0}.</source>
        <translation>Nenhum cabeçalho indica o tempo, por isso considerou-se como tempo: {0}.</translation>
    </message>
    <message>
        <source>One column must be time, but no heading says which. Head it &quot;time&quot;.</source>
        <translation>Uma coluna deve ser o tempo, mas nenhum cabeçalho diz qual. Dê-lhe o cabeçalho “tempo”.</translation>
    </message>
    <message>
        <source>What is in {0} looks like row numbers.</source>
        <translation>{0}: o conteúdo parece ser a numeração das linhas.</translation>
    </message>
    <message>
        <source>The dates were turned into {0}, with {1} as time {2}.</source>
        <translation>As datas foram convertidas em {0}, com {1} como tempo {2}.</translation>
    </message>
    <message>
        <source>{0} is not a date like the first.</source>
        <translation>{0} não é uma data como a primeira.</translation>
    </message>
    <message>
        <source>This date cannot be read as a time. Give days or years as numbers, or dates as text in the form 2024-03-01.</source>
        <translation>Esta data não pode ser lida como tempo. Dê dias ou anos como números, ou datas como texto na forma 2024-03-01.</translation>
    </message>
    <message>
        <source>Each season, such as {0}, was taken as its first year.</source>
        <translation>Cada temporada, como {0}, foi interpretada como o seu primeiro ano.</translation>
    </message>
    <message>
        <source>Summaries are not observations, and were left out: {0}.</source>
        <translation>Resumos não são observações e foram ignorados: {0}.</translation>
    </message>
    <message>
        <source>The limit is {0} observed times, counting each replicate.</source>
        <translation>O limite é de {0} tempos observados, contando cada réplica.</translation>
    </message>
    <message numerus="yes">
        <source>There are no values to fit at times {1}.</source>
        <extracomment>For one: There is no value to fit at time {1}.</extracomment>
        <translation>
            <numerusform>Não há valor a ajustar no tempo {1}.</numerusform>
            <numerusform>Não há valores a ajustar nos tempos {1}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Values at the same time were taken as replicates, and all are fitted.</source>
        <translation>Valores no mesmo tempo foram interpretados como réplicas, e todos entram no ajuste.</translation>
    </message>
    <message>
        <source>Values at the same time were taken as replicates, and all are fitted, though they differ in {0}.</source>
        <translation>Valores no mesmo tempo foram interpretados como réplicas, e todos entram no ajuste, embora difiram em {0}.</translation>
    </message>
    <message>
        <source>There are no times in {0}.</source>
        <translation>Sem tempos: {0}.</translation>
    </message>
    <message>
        <source>{0} is before the run starts, at time {1}. Start the run at {0} or earlier.</source>
        <translation>{0} é anterior ao início da simulação, no tempo {1}. Comece a simulação em {0} ou antes.</translation>
    </message>
    <message>
        <source>Time runs across the table, so each row was read as a column.</source>
        <translation>O tempo corre na horizontal, por isso cada linha da tabela foi lida como uma coluna.</translation>
    </message>
    <message>
        <source>The times are in {0}, but the model&apos;s unit is {1}. They were not converted, so read the model in {0}.</source>
        <translation>Os tempos estão em {0}, mas o modelo está em {1}. Não foram convertidos; por isso, leia o modelo em {0}.</translation>
    </message>
    <message>
        <source>Convert to {0}</source>
        <translation>Converter em {0}</translation>
    </message>
    <message>
        <source>Growth is the share of survivors that moves on</source>
        <translation>O crescimento é a fração dos sobreviventes que avança</translation>
    </message>
    <message>
        <source>Growth is the part of survival that moves on</source>
        <translation>O crescimento é a parte da sobrevivência que avança</translation>
    </message>
    <message>
        <source>The columns are the matrix&apos;s entries: staying, and moving on</source>
        <translation>As colunas são os elementos da matriz: permanecer e avançar</translation>
    </message>
    <message>
        <source>This is a table of stages. Survival times growth was taken to move on, and the other survivors to stay.</source>
        <translation>Esta é uma tabela de estágios. Supôs-se que avança a sobrevivência vezes o crescimento, e que os outros sobreviventes permanecem.</translation>
    </message>
    <message>
        <source>This is a table of stages. Growth was taken to move on, and survival less growth to stay.</source>
        <translation>Esta é uma tabela de estágios. Supôs-se que avança o crescimento, e que permanece a sobrevivência menos o crescimento.</translation>
    </message>
    <message>
        <source>This is a table of stages. Its columns were taken as the shares that stay and that move on.</source>
        <translation>Esta é uma tabela de estágios. Suas colunas foram interpretadas como as frações que permanecem e que avançam.</translation>
    </message>
    <message>
        <source>The growth column cannot be read that way: a stage would have more move on than survive, or more survive than there are.</source>
        <translation>A coluna de crescimento não pode ser lida assim: em algum estágio avançariam mais do que sobrevivem, ou sobreviveriam mais do que existem.</translation>
    </message>
    <message>
        <source>{0} has no growth, so all its survivors were taken to move on.</source>
        <translation>Não há crescimento para {0}, por isso supôs-se que todos os seus sobreviventes avançam.</translation>
    </message>
    <message>
        <source>The last stage has growth but no stage to grow into, so that share dies.</source>
        <translation>O último estágio tem crescimento, mas não há estágio seguinte, por isso essa fração morre.</translation>
    </message>
    <message>
        <source>{0} was divided by {1}, to give births for each one.</source>
        <translation>Dividiu-se {0} por {1}, para obter os nascimentos por indivíduo.</translation>
    </message>
    <message>
        <source>This looks like a life table, but its column of survival or of births is empty.</source>
        <translation>Isto parece uma tabela de vida, mas a coluna de sobrevivência ou a de nascimentos está vazia.</translation>
    </message>
    <message>
        <source>This looks like a life table, but no column is headed births, fecundity, mx or bx.</source>
        <translation>Isto parece uma tabela de vida, mas nenhuma coluna tem o cabeçalho nascimentos, fecundidade, mx ou bx.</translation>
    </message>
    <message>
        <source>This looks like a life table, but no column is headed survival, px, lx, nx or qx.</source>
        <translation>Isto parece uma tabela de vida, mas nenhuma coluna tem o cabeçalho sobrevivência, px, lx, nx ou qx.</translation>
    </message>
    <message>
        <source>In a life table with ax and Tx, mx is the death rate. Head the column of births &quot;births&quot; and take out mx.</source>
        <translation>Numa tabela de vida com ax e Tx, mx é a taxa de mortalidade. Dê à coluna de nascimentos o cabeçalho “nascimentos” e retire mx.</translation>
    </message>
    <message>
        <source>{0} numbers stages and not ages, so each was taken to last one step. If some last longer, add a column headed duration. If these are ages, head them age.</source>
        <translation>{0} numera estágios, e não idades, por isso supôs-se que cada um dura um passo. Se alguns duram mais, inclua uma coluna com o cabeçalho “duração”. Se são idades, use o cabeçalho “idade”.</translation>
    </message>
    <message>
        <source>From {0} to the next row is {1}, but other classes span {2}. Ages must rise in equal steps: split or join rows, or give lx at single ages in place of ranges.</source>
        <translation>De {0} à linha seguinte a diferença é {1}, mas outras classes abrangem {2}. As idades devem subir em passos iguais: divida ou junte linhas, ou dê lx em idades exatas em vez de intervalos.</translation>
    </message>
    <message>
        <source>{0} is negative, and an age cannot be.</source>
        <translation>{0} é negativo, e uma idade não pode ser.</translation>
    </message>
    <message>
        <source>{0} is not an age, so the rows were taken as classes and not as exact ages.</source>
        <translation>{0} não é uma idade, por isso as linhas foram interpretadas como classes, e não como idades exatas.</translation>
    </message>
    <message>
        <source>{0} breaks the run of ages. They must rise in equal steps, one to a row.</source>
        <translation>{0} quebra a sequência das idades. Elas devem subir em passos iguais, um por linha.</translation>
    </message>
    <message>
        <source>{0} leaves nobody alive at the first age.</source>
        <translation>{0} não deixa nenhum sobrevivente na primeira idade.</translation>
    </message>
    <message>
        <source>{0} is more than at the age before, but survivors cannot increase.</source>
        <translation>{0} é mais do que na idade anterior, mas os sobreviventes não podem aumentar.</translation>
    </message>
    <message>
        <source>A table with {0} needs a column headed survival, with the share of each stage that survives one step.</source>
        <translation>Uma tabela com {0} precisa de uma coluna com o cabeçalho “sobrevivência”, com a fração de cada estágio que sobrevive a um passo.</translation>
    </message>
    <message>
        <source>No column is headed age or x, so the rows were taken as ages 0, 1, 2 and so on.</source>
        <translation>Nenhuma coluna tem o cabeçalho idade ou x, por isso as linhas foram interpretadas como as idades 0, 1, 2 e assim por diante.</translation>
    </message>
    <message>
        <source>A mortality of {0} leaves nobody for the later ages. If the column is survival from birth, head it lx.</source>
        <translation>Uma mortalidade de {0} não deixa nenhum sobrevivente para as idades seguintes. Se a coluna é a sobrevivência desde o nascimento, dê-lhe o cabeçalho lx.</translation>
    </message>
    <message>
        <source>The survival column cannot be survival from birth: it starts at 0, or rises with age.</source>
        <translation>A coluna de sobrevivência não pode ser a sobrevivência desde o nascimento: começa em 0 ou sobe com a idade.</translation>
    </message>
    <message>
        <source>The survival column cannot be survival to the next age: it has values above 1.</source>
        <translation>A coluna de sobrevivência não pode ser a sobrevivência até a idade seguinte: tem valores maiores que 1.</translation>
    </message>
    <message>
        <source>{0} falls with age, and was read as survival from birth.</source>
        <translation>A coluna {0} cai com a idade e foi lida como sobrevivência desde o nascimento.</translation>
    </message>
    <message>
        <source>{0} falls with age, but was read as survival to the next age.</source>
        <translation>A coluna {0} cai com a idade, mas foi lida como sobrevivência até a idade seguinte.</translation>
    </message>
    <message>
        <source>From birth (lx)</source>
        <translation>Desde o nascimento (lx)</translation>
    </message>
    <message>
        <source>To the next age (px)</source>
        <translation>Até a idade seguinte (px)</translation>
    </message>
    <message>
        <source>{0} was taken as the offspring of all who are alive at each age, and divided by {1}.</source>
        <translation>Considerou-se {0} como a prole de todos os vivos em cada idade, e dividiu-se por {1}.</translation>
    </message>
    <message>
        <source>{0} was taken as the offspring of one individual.</source>
        <translation>Considerou-se {0} como a prole de um indivíduo.</translation>
    </message>
    <message>
        <source>Of one individual</source>
        <translation>De um indivíduo</translation>
    </message>
    <message>
        <source>Of all who are alive</source>
        <translation>De todos os vivos</translation>
    </message>
    <message>
        <source>Nobody is alive from {0} on, so those rows were left out.</source>
        <translation>Não há sobreviventes a partir de {0}, por isso essas linhas foram ignoradas.</translation>
    </message>
    <message>
        <source>Survival from birth starts at {0} and not at 1, so each value was divided by {0}.</source>
        <translation>A sobrevivência desde o nascimento começa em {0}, e não em 1, por isso cada valor foi dividido por {0}.</translation>
    </message>
    <message>
        <source>{0} is open-ended, but the table gives no survival for it, so nobody lives beyond its first step.</source>
        <translation>{0} é uma classe aberta, mas a tabela não dá sua sobrevivência, por isso nenhum indivíduo vive além do primeiro passo nela.</translation>
    </message>
    <message>
        <source>The last age has a survival of {0}, which was taken as the share that stays in that class.</source>
        <translation>A última idade tem sobrevivência de {0}, interpretada como a fração que permanece nessa classe.</translation>
    </message>
    <message>
        <source>The last age has a survival of {0}, which was not used.</source>
        <translation>A última idade tem sobrevivência de {0}, que não foi usada.</translation>
    </message>
    <message>
        <source>They stay, and go on breeding</source>
        <translation>Permanecem e continuam a se reproduzir</translation>
    </message>
    <message>
        <source>Life ends with the table</source>
        <translation>A vida termina com a tabela</translation>
    </message>
    <message>
        <source>The table starts at age {0}. Its first survivorship, {1}, was taken as survival from birth to then.</source>
        <translation>A tabela começa na idade {0}. Seu primeiro valor de lx, {1}, foi interpretado como a sobrevivência do nascimento até essa idade.</translation>
    </message>
    <message>
        <source>The table starts at age {0}, and does not say how many die before. All were taken to reach it.</source>
        <translation>A tabela começa na idade {0} e não diz quantos morrem antes. Supôs-se que todos chegam a ela.</translation>
    </message>
    <message>
        <source>The ages can all be reached from birth only in steps of {0}. Classes with no births and no deaths were put between them.</source>
        <translation>Só com passos de {0} se alcançam todas as idades desde o nascimento. Entre elas foram postas classes sem nascimentos nem mortes.</translation>
    </message>
    <message>
        <source>Births at age 0 are {0}, which no census can count, since nobody breeds at birth. Later births were divided by 1 - {0}, so that λ solves the Euler-Lotka equation. The matrix&apos;s R0 is therefore not the sum of lx mx, which is {1}.</source>
        <translation>Os nascimentos na idade 0 são {0}, o que nenhum censo pode contar, pois nenhum indivíduo se reproduz ao nascer. Os nascimentos posteriores foram divididos por 1 - {0}, para que λ resolva a equação de Euler-Lotka. Por isso, o R0 da matriz não é a soma de lx mx, que é {1}.</translation>
    </message>
    <message>
        <source>Births at age 0 are {0}, which this census cannot count. They were left out.</source>
        <translation>Os nascimentos na idade 0 são {0}, o que este censo não pode contar. Foram ignorados.</translation>
    </message>
    <message>
        <source>As entered: the births are the matrix&apos;s first row</source>
        <translation>Como inserido: os nascimentos são a primeira linha da matriz</translation>
    </message>
    <message>
        <source>Counted just before breeding</source>
        <translation>Contagem logo antes da reprodução</translation>
    </message>
    <message>
        <source>Counted just after breeding</source>
        <translation>Contagem logo após a reprodução</translation>
    </message>
    <message>
        <source>This is a life table. Its births, as entered, were taken as fecundity in the first row.</source>
        <translation>Esta é uma tabela de vida. Seus nascimentos, tal como inseridos, foram interpretados como a fecundidade da primeira linha.</translation>
    </message>
    <message>
        <source>This is a life table. It was read with a census just before breeding.</source>
        <translation>Esta é uma tabela de vida. Foi lida com um censo logo antes da reprodução.</translation>
    </message>
    <message>
        <source>This is a life table. It was read with a census just after breeding.</source>
        <translation>Esta é uma tabela de vida. Foi lida com um censo logo após a reprodução.</translation>
    </message>
    <message>
        <source>Its λ solves the Euler-Lotka equation.</source>
        <translation>Seu λ resolve a equação de Euler-Lotka.</translation>
    </message>
    <message>
        <source>No census fits these ages: from birth to the last of them is not a whole number of steps, or is more than {0}. As entered, λ does not solve the Euler-Lotka equation.</source>
        <translation>Nenhum censo serve para estas idades: do nascimento à última delas não há um número inteiro de passos, ou há mais de {0}. Com a tabela tal como inserida, λ não resolve a equação de Euler-Lotka.</translation>
    </message>
    <message>
        <source>Births at age 0 are {0}, too many to be born to newborns. So the columns were taken as the matrix&apos;s own entries, with births counted one step later.</source>
        <translation>Os nascimentos na idade 0 são {0}, demais para recém-nascidos. Por isso, as colunas foram interpretadas como os próprios elementos da matriz, com os nascimentos contados um passo depois.</translation>
    </message>
    <message>
        <source>Births at age 0 are {0}. If newborns had so many at birth, no λ solves the Euler-Lotka equation. The λ given is that of the matrix as entered, with births counted one step later.</source>
        <translation>Os nascimentos na idade 0 são {0}. Se os recém-nascidos tivessem tantos filhos ao nascer, nenhum λ resolveria a equação de Euler-Lotka. O λ dado é o da matriz tal como inserida, com os nascimentos contados um passo depois.</translation>
    </message>
    <message>
        <source>The ages do not rise in equal steps, and are too uneven to be laid on one finer step. Round each age to a multiple of one step, such as {0}, with at most {1} steps in all.</source>
        <translation>As idades não sobem em passos iguais e são irregulares demais para caber num passo menor. Arredonde cada idade para um múltiplo de um passo, como {0}, com no máximo {1} passos ao todo.</translation>
    </message>
    <message>
        <source>The ages do not rise in equal steps, so the rows cannot be a matrix&apos;s classes as entered.</source>
        <translation>As idades não sobem em passos iguais, por isso as linhas, tal como inseridas, não podem ser as classes de uma matriz.</translation>
    </message>
    <message>
        <source>No census fits these ages, so the table can only be read as entered.</source>
        <translation>Nenhum censo serve para estas idades, por isso a tabela só pode ser lida tal como inserida.</translation>
    </message>
    <message>
        <source>As entered, survival from birth to the first age, {0}, is not used.</source>
        <translation>Com a tabela tal como inserida, a sobrevivência do nascimento à primeira idade, {0}, não é usada.</translation>
    </message>
    <message>
        <source>This census does not count newborns, so their start of {0} was left out.</source>
        <translation>Este censo não conta os recém-nascidos, por isso a abundância inicial deles, {0}, foi ignorada.</translation>
    </message>
    <message>
        <source>{0} was raised to the power {1}, to give survival from one row to the next.</source>
        <translation>Elevou-se {0} à potência {1}, para obter a sobrevivência de uma linha à seguinte.</translation>
    </message>
    <message>
        <source>{0} was multiplied by the length of each age class, to give all the births in that class.</source>
        <translation>Multiplicou-se {0} pela duração de cada classe etária, para obter todos os nascimentos dessa classe.</translation>
    </message>
    <message>
        <source>{0} was taken as the births in a whole age class of length {1}. If it is for one year or one day, put &quot;per year&quot; or &quot;per day&quot; in the heading.</source>
        <translation>Considerou-se {0} como os nascimentos de toda uma classe etária de duração {1}. Se vale para um ano ou um dia, ponha “por ano” ou “por dia” no cabeçalho.</translation>
    </message>
    <message>
        <source>{0} was taken as births for each one, since no column counts those alive. If it is for them all, add a column headed nx.</source>
        <translation>Considerou-se {0} como nascimentos por indivíduo, pois nenhuma coluna conta os vivos. Se vale para todos juntos, inclua uma coluna com o cabeçalho nx.</translation>
    </message>
    <message>
        <source>The first row has no numbers, and was left out.</source>
        <translation>A primeira linha não tem números e foi ignorada.</translation>
    </message>
    <message numerus="yes">
        <source>The last {0} rows, from the one that starts with {1}, are not classes with rates, and were left out.</source>
        <extracomment>For one: The last row, which starts with {1}, is not a class with rates, and was left out.</extracomment>
        <translation>
            <numerusform>A última linha, que começa com {1}, não é uma classe com taxas e foi ignorada.</numerusform>
            <numerusform>As últimas {0} linhas, desde a que começa com {1}, não são classes com taxas e foram ignoradas.</numerusform>
        </translation>
    </message>
    <message>
        <source>{0} is above 1, so it is not a share. If it is a percentage, put % in the heading; if it counts survivors, head the column lx.</source>
        <translation>{0} é maior que 1, logo não é uma fração. Se é uma porcentagem, ponha % no cabeçalho; se conta sobreviventes, dê à coluna o cabeçalho lx.</translation>
    </message>
    <message numerus="yes">
        <source>Survival was taken from {1} and births from {2}. The columns {3} were not used.</source>
        <extracomment>For one: Survival was taken from {1} and births from {2}. The column {3} was not used.</extracomment>
        <translation>
            <numerusform>A sobrevivência foi tirada de {1} e os nascimentos, de {2}. A coluna {3} não foi usada.</numerusform>
            <numerusform>A sobrevivência foi tirada de {1} e os nascimentos, de {2}. As colunas {3} não foram usadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>At {0}, {1} is {2}, but the columns that were used give {3}.</source>
        <translation>Em {0}, {1} vale {2}, mas as colunas usadas dão {3}.</translation>
    </message>
    <message>
        <source>Only the last stage can be open-ended. This one needs a duration.</source>
        <translation>Só o último estágio pode ser aberto. Este precisa de uma duração.</translation>
    </message>
    <message>
        <source>{0} is less than one step, which is the least that a stage can last.</source>
        <translation>{0} é menos de um passo, o mínimo que um estágio pode durar.</translation>
    </message>
    <message>
        <source>Each stage&apos;s duration was worked out from {0} and {1}.</source>
        <translation>A duração de cada estágio foi calculada a partir de {0} e {1}.</translation>
    </message>
    <message>
        <source>{0} was taken as being for one step. If it is for the whole of each stage, head it &quot;survival through stage&quot;.</source>
        <translation>Supôs-se que {0} vale para um passo. Se vale para cada estágio inteiro, use o cabeçalho “sobrevivência no estágio inteiro”.</translation>
    </message>
    <message>
        <source>{0} was taken as being for the whole of each stage, and spread evenly over its steps. If it is for one step, head it &quot;survival per step&quot;.</source>
        <translation>Supôs-se que {0} vale para cada estágio inteiro, repartindo-se por igual entre os passos. Se vale para um passo, use o cabeçalho “sobrevivência por passo”.</translation>
    </message>
    <message>
        <source>{0} has no end, so its survival was taken as being for one step.</source>
        <translation>O estágio {0} não tem fim, por isso supôs-se que sua sobrevivência vale para um passo.</translation>
    </message>
    <message>
        <source>With a survival of 0, {0} lasts one step and not {1}. Give the share that lives to the end of that stage.</source>
        <translation>Com sobrevivência 0, o estágio {0} dura um passo, e não {1}. Dê a fração que vive até o fim desse estágio.</translation>
    </message>
    <message>
        <source>{0} was multiplied by {1}, to give births in one step.</source>
        <translation>Multiplicou-se {0} por {1}, para obter os nascimentos em um passo.</translation>
    </message>
    <message>
        <source>{0} was taken as the births of one individual in one step. If it is for a whole stage, divide it by the duration.</source>
        <translation>Considerou-se {0} como os nascimentos de um indivíduo em um passo. Se vale para um estágio inteiro, divida pela duração.</translation>
    </message>
    <message>
        <source>Crouse: ages within a stage as in a steady population</source>
        <translation>Crouse: idades dentro do estágio como numa população estacionária</translation>
    </message>
    <message>
        <source>1 / duration: the same share of survivors at every step</source>
        <translation>1 / duração: a mesma fração dos sobreviventes a cada passo</translation>
    </message>
    <message>
        <source>Iterated (Caswell): ages within a stage as at λ</source>
        <translation>Iterado (Caswell): idades dentro do estágio conforme λ</translation>
    </message>
    <message>
        <source>This is a stage table. The share that moves on from each stage was worked out by Crouse&apos;s method.</source>
        <translation>Esta é uma tabela de estágios. A fração que avança de cada estágio foi calculada pelo método de Crouse.</translation>
    </message>
    <message>
        <source>This is a stage table. The share of survivors that moves on was taken as 1 / duration.</source>
        <translation>Esta é uma tabela de estágios. A fração dos sobreviventes que avança foi interpretada como 1 / duração.</translation>
    </message>
    <message>
        <source>This is a stage table. The share that moves on from each stage was worked out by iterating on λ.</source>
        <translation>Esta é uma tabela de estágios. A fração que avança de cada estágio foi calculada por iteração em λ.</translation>
    </message>
    <message>
        <source>A table with durations needs each stage&apos;s survival for one step, and {0} is survival from birth.</source>
        <translation>Uma tabela com durações precisa da sobrevivência de cada estágio por passo, e {0} é a sobrevivência desde o nascimento.</translation>
    </message>
    <message>
        <source>{0} and {1} are in different units of time. Give both for the same step.</source>
        <translation>{0} e {1} estão em unidades de tempo diferentes. Use o mesmo passo nas duas colunas.</translation>
    </message>
    <message>
        <source>The ranges in {0} are of unequal length, so they were taken as stages that last {1}.</source>
        <translation>Os intervalos em {0} são desiguais, por isso foram interpretados como estágios que duram {1}.</translation>
    </message>
    <message>
        <source>{0} is in another unit than the durations above it. Give them all in the unit of time that survival is for.</source>
        <translation>{0} está numa unidade diferente da das durações acima. Dê todas na unidade de tempo a que a sobrevivência se refere.</translation>
    </message>
    <message>
        <source>{0} was converted to {1}.</source>
        <translation>Converteu-se {0} em {1}.</translation>
    </message>
    <message>
        <source>Line {0}: A quotation mark is never closed.</source>
        <translation>Linha {0}: Há aspas que nunca são fechadas.</translation>
    </message>
    <message>
        <source>The limit is 60 MB of text in the cells of a table. This table has more.</source>
        <translation>O limite é de 60 MB de texto nas células de uma tabela. Esta tabela tem mais.</translation>
    </message>
    <message>
        <source>The LaTeX matrix has a factor, a power or a transpose outside its brackets. Instar reads only the cells: write them as they are meant.</source>
        <translation>A matriz LaTeX tem um fator, uma potência ou uma transposição fora dos parênteses. O Instar lê só as células: escreva-as com os valores pretendidos.</translation>
    </message>
    <message>
        <source>The LaTeX {0} has no \end, so rows may be missing.</source>
        <translation>O ambiente LaTeX {0} não tem \end, por isso podem faltar linhas.</translation>
    </message>
    <message>
        <source>There is more than one LaTeX matrix here. Keep just one.</source>
        <translation>Há aqui mais de uma matriz LaTeX. Deixe só uma.</translation>
    </message>
    <message>
        <source>Line {0}: R left rows or columns out. Save the table with write.csv.</source>
        <translation>Linha {0}: O R omitiu linhas ou colunas. Salve a tabela com write.csv.</translation>
    </message>
    <message>
        <source>A tibble prints only three digits. To keep them all, use write.csv.</source>
        <translation>Um tibble imprime só três algarismos. Para manter todos, use write.csv.</translation>
    </message>
    <message>
        <source>In row {0}, column {1}, MATLAB rounded a value to {2}; a true zero prints as 0. Print the matrix again with mat2str, or after &quot;format long g&quot;.</source>
        <translation>Na linha {0}, coluna {1}, o MATLAB arredondou um valor para {2}; um zero verdadeiro aparece como 0. Imprima de novo a matriz com mat2str, ou depois de “format long g”.</translation>
    </message>
    <message>
        <source>The values were multiplied by the printed scale factor, {0}, under which small ones have few digits. mat2str prints them all.</source>
        <translation>Os valores foram multiplicados pelo fator de escala impresso, {0}, com o qual os pequenos ficam com poucos algarismos. mat2str imprime todos.</translation>
    </message>
    <message>
        <source>The workbook is damaged: its rows are out of order.</source>
        <translation>A pasta de trabalho está danificada: as linhas estão fora de ordem.</translation>
    </message>
    <message>
        <source>The workbook is damaged: its columns are out of order.</source>
        <translation>A pasta de trabalho está danificada: as colunas estão fora de ordem.</translation>
    </message>
    <message>
        <source>The workbook is damaged: a cell refers to text that is not there.</source>
        <translation>A pasta de trabalho está danificada: uma célula remete a um texto que não existe.</translation>
    </message>
    <message>
        <source>This is a zip archive, but not an .xlsx workbook. Save the table as .xlsx or CSV.</source>
        <translation>Isto é um arquivo zip, mas não uma pasta de trabalho .xlsx. Salve a tabela como .xlsx ou CSV.</translation>
    </message>
    <message>
        <source>The limit is {0} sheets in a workbook.</source>
        <translation>O limite é de {0} planilhas numa pasta de trabalho.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than the limit of 100 MB.</source>
        <translation>Descompactada, a pasta de trabalho excede o limite de 100 MB.</translation>
    </message>
    <message>
        <source>The workbook is larger than the limit of 20 MB.</source>
        <translation>A pasta de trabalho excede o limite de 20 MB.</translation>
    </message>
    <message>
        <source>The workbook is damaged: it is not a whole zip archive.</source>
        <translation>A pasta de trabalho está danificada: não é um arquivo zip completo.</translation>
    </message>
    <message>
        <source>The workbook is damaged: {0} is missing or locked.</source>
        <translation>A pasta de trabalho está danificada: {0} falta ou está bloqueado.</translation>
    </message>
    <message>
        <source>The workbook is damaged: {0} is packed in an unusual way.</source>
        <translation>A pasta de trabalho está danificada: {0} foi compactado de forma incomum.</translation>
    </message>
    <message>
        <source>The workbook is damaged: {0} does not unpack to what was packed.</source>
        <translation>A pasta de trabalho está danificada: {0}, descompactado, difere do que foi compactado.</translation>
    </message>
    <message>
        <source>The limit is about 500,000 filled cells in a workbook. Copy the table into a new one.</source>
        <translation>O limite é de cerca de 500&#x202f;000 células preenchidas numa pasta de trabalho. Copie a tabela para uma nova.</translation>
    </message>
    <message>
        <source>The workbook is damaged: {0} is not sound XML.</source>
        <translation>A pasta de trabalho está danificada: {0} não é XML válido.</translation>
    </message>
    <message>
        <source>Not used, since it has another number of stages: {0}.</source>
        <translation>Não se usou, por ter outro número de estágios: {0}.</translation>
    </message>
    <message>
        <source>Not used: {0}. {1}</source>
        <translation>Não se usou: {0}. {1}</translation>
    </message>
    <message>
        <source>Environments need at least two matrices with the same stages, and only one was found.</source>
        <translation>Os ambientes exigem pelo menos duas matrizes com os mesmos estágios, e só uma foi encontrada.</translation>
    </message>
    <message>
        <source>These {0} matrices were taken as equally likely environments: {1}.</source>
        <translation>Estas {0} matrizes foram interpretadas como ambientes igualmente prováveis: {1}.</translation>
    </message>
    <message>
        <source>This is a model and not a table, so the options for reading a table do not apply.</source>
        <translation>Isto é um modelo, e não uma tabela, por isso as opções de leitura de tabelas não se aplicam.</translation>
    </message>
    <message>
        <source>{0} is not one of {1}.</source>
        <translation>{0} não está entre as opções {1}.</translation>
    </message>
    <message>
        <source>{0} is not a whole number from 1.</source>
        <translation>{0} não é um número inteiro a partir de 1.</translation>
    </message>
    <message>
        <source>{0} is not a cell, as ROW:COLUMN.</source>
        <translation>{0} não é uma célula, na forma LINHA:COLUNA.</translation>
    </message>
    <message>
        <source>{0} is not one of {1}. Unicode needs no option.</source>
        <translation>{0} não está entre as opções {1}. Unicode dispensa a opção.</translation>
    </message>
    <message>
        <source>λ = {0}, R0 = {1}</source>
        <translation>λ = {0}; R0 = {1}</translation>
    </message>
    <message>
        <source>λ = {0}</source>
        <translation>λ = {0}</translation>
    </message>
    <message>
        <source>{0} changes only the times.</source>
        <translation>{0} muda só os tempos.</translation>
    </message>
    <message>
        <source>{0} takes {1}, with {2}.</source>
        <translation>{0} usa {1}, com {2}.</translation>
    </message>
    <message>
        <source>Without {0}, it gives {1}.</source>
        <translation>Sem {0}, dá {1}.</translation>
    </message>
    <message>
        <source>{0} gives {1}.</source>
        <translation>{0} dá {1}.</translation>
    </message>
    <message>
        <source>The length of a step must be above 0, not {0}.</source>
        <translation>A duração de um passo deve ser maior que 0, e não {0}.</translation>
    </message>
    <message>
        <source>If that looks wrong, name another code page with --encoding.</source>
        <translation>Se parecer errado, indique outra página de código com --encoding.</translation>
    </message>
    <message>
        <source>That gives {0}.</source>
        <translation>Isso dá {0}.</translation>
    </message>
    <message>
        <source>This is a model of equations, so it has no census to choose.</source>
        <translation>Este é um modelo de equações, por isso não há censo a escolher.</translation>
    </message>
    <message>
        <source>{0}: There is no such file or example.</source>
        <translation>{0}: Não existe arquivo nem exemplo com esse nome.</translation>
    </message>
    <message>
        <source>Some values are beyond the range of numbers.</source>
        <translation>Alguns valores excedem o intervalo numérico.</translation>
    </message>
    <message>
        <source>The population does not grow.</source>
        <translation>A população não cresce.</translation>
    </message>
    <message>
        <source>The population does not decline.</source>
        <translation>A população não diminui.</translation>
    </message>
    <message>
        <source>λ is 0, which has no logarithm.</source>
        <translation>λ é 0, que não tem logaritmo.</translation>
    </message>
    <message>
        <source>λ is 0: the population dies out altogether within a few steps.</source>
        <translation>λ é 0: a população se extingue por completo em poucos passos.</translation>
    </message>
    <message>
        <source>This start never reaches the stages that grow at λ: growth at low density tends to {0}, and the stable distribution is not approached.</source>
        <translation>Com este estado inicial, a população nunca chega aos estágios que crescem à taxa λ: o crescimento em baixa densidade tende a {0}, sem se aproximar da distribuição estável.</translation>
    </message>
    <message>
        <source>This start never reaches the stages that grow at λ: growth tends to {0}, and the stable distribution is not approached.</source>
        <translation>Com este estado inicial, a população nunca chega aos estágios que crescem à taxa λ: o crescimento tende a {0}, sem se aproximar da distribuição estável.</translation>
    </message>
    <message>
        <source>At low density the population cycles every {0} steps around the stable distribution, and never settles on it.</source>
        <translation>Em baixa densidade, a população faz ciclos de {0} passos em torno da distribuição estável, sem nunca convergir para ela.</translation>
    </message>
    <message>
        <source>The population cycles every {0} steps around the stable distribution, and never settles on it.</source>
        <translation>A população faz ciclos de {0} passos em torno da distribuição estável, sem nunca convergir para ela.</translation>
    </message>
    <message>
        <source>Rates depend on t: the analysis is of the matrix at t = 0.</source>
        <translation>As taxas dependem de t: a análise é da matriz em t = 0.</translation>
    </message>
    <message>
        <source>The start is empty, so the population stays at 0.</source>
        <translation>A população inicial está vazia, por isso a população fica em 0.</translation>
    </message>
    <message>
        <source>No life cycle closes: the population dies out and approaches no stable distribution.</source>
        <translation>Nenhum ciclo de vida se fecha: a população se extingue sem se aproximar de uma distribuição estável.</translation>
    </message>
    <message>
        <source>λ is a repeated eigenvalue: the stable distribution is approached only very slowly.</source>
        <translation>λ é um autovalor repetido: a aproximação à distribuição estável é muito lenta.</translation>
    </message>
    <message>
        <source>There is more than one positive equilibrium, so the outcome can depend on the start.</source>
        <translation>Há mais de um equilíbrio positivo, por isso o desfecho pode depender do estado inicial.</translation>
    </message>
    <message>
        <source>The equilibrium is only neutral: a small push neither fades nor grows, and there may be a whole line of others.</source>
        <translation>O equilíbrio é apenas neutro: uma pequena perturbação não se dissipa nem cresce, e pode haver toda uma linha de outros.</translation>
    </message>
    <message>
        <source>The equilibrium is not stable: the population does not settle at it.</source>
        <translation>O equilíbrio não é estável: a população não se estabiliza nele.</translation>
    </message>
    <message>
        <source>The matrix is reducible: not every stage leads to every stage.</source>
        <translation>A matriz é redutível: nem todo estágio leva a todos os estágios.</translation>
    </message>
    <message>
        <source>At the equilibrium there are too few to meet a quota in full.</source>
        <translation>No equilíbrio, há poucos indivíduos para cumprir uma cota por inteiro.</translation>
    </message>
    <message>
        <source>From this start the proportions never settle on the stable distribution.</source>
        <translation>Com este estado inicial, as proporções nunca convergem para a distribuição estável.</translation>
    </message>
    <message>
        <source>The yield has no peak in this range.</source>
        <translation>O rendimento não tem máximo neste intervalo.</translation>
    </message>
    <message>
        <source>The matrices are compared at low density and t = 0.</source>
        <translation>As matrizes são comparadas em baixa densidade e t = 0.</translation>
    </message>
    <message>
        <source>Rates vary by chance: the mean matrices are compared.</source>
        <translation>As taxas variam ao acaso: são comparadas as matrizes médias.</translation>
    </message>
    <message>
        <source>A harvest is part of its matrix here: it scales every rate into that stage.</source>
        <translation>Aqui a extração faz parte da matriz: reduz todas as taxas de entrada naquele estágio.</translation>
    </message>
    <message>
        <source>Numbers that are removed or added are no part of a matrix, and are not compared.</source>
        <translation>Os números removidos ou acrescentados não fazem parte da matriz e não são comparados.</translation>
    </message>
    <message>
        <source>The two models&apos; steps differ in length, and each λ is for its own step.</source>
        <translation>Os passos dos dois modelos têm durações diferentes, e cada λ vale para o seu passo.</translation>
    </message>
    <message>
        <source>A single stage has no second eigenvalue.</source>
        <translation>Com um só estágio, não há segundo autovalor.</translation>
    </message>
    <message>
        <source>The second eigenvalue is 0: the start is wholly forgotten within a few steps.</source>
        <translation>O segundo autovalor é 0: o estado inicial é totalmente esquecido em poucos passos.</translation>
    </message>
    <message>
        <source>The proportions do not settle within {0} steps.</source>
        <translation>As proporções não se estabilizam em {0} passos.</translation>
    </message>
    <message>
        <source>Two parts of the life cycle grow at rates too close to tell apart.</source>
        <translation>Duas partes do ciclo de vida crescem a taxas próximas demais para se distinguirem.</translation>
    </message>
    <message>
        <source>No life cycle closes, so every population dies out and λ = 0 has several eigenvectors.</source>
        <translation>Nenhum ciclo de vida se fecha, por isso toda população se extingue e λ = 0 tem vários autovetores.</translation>
    </message>
    <message>
        <source>Separate parts of the life cycle grow equally fast, so the outcome depends on the start.</source>
        <translation>Partes separadas do ciclo de vida crescem no mesmo ritmo, por isso o desfecho depende do estado inicial.</translation>
    </message>
    <message>
        <source>The eigenvalues of this matrix could not be computed.</source>
        <translation>Não foi possível calcular os autovalores desta matriz.</translation>
    </message>
    <message>
        <source>There is no oscillation that outlasts the other transients: no second eigenvalue is complex or negative.</source>
        <translation>Nenhuma oscilação dura mais que os outros transientes: nenhum segundo autovalor é complexo ou negativo.</translation>
    </message>
    <message>
        <source>The rates change with time, so there is no equilibrium.</source>
        <translation>As taxas mudam com o tempo, por isso não há equilíbrio.</translation>
    </message>
    <message>
        <source>No rate depends on density, so nothing holds the population at one size.</source>
        <translation>Nenhuma taxa depende da densidade, por isso nada mantém a população num tamanho fixo.</translation>
    </message>
    <message>
        <source>There is no positive equilibrium: the population does not grow even at low density.</source>
        <translation>Não há equilíbrio positivo: a população não cresce nem em baixa densidade.</translation>
    </message>
    <message>
        <source>There is no positive equilibrium: no density was found at which growth stops.</source>
        <translation>Não há equilíbrio positivo: não foi encontrada uma densidade em que o crescimento pare.</translation>
    </message>
    <message>
        <source>Survival out of {0} adds up to {1}, which is more than 1.</source>
        <translation>A sobrevivência do estágio {0} soma {1}, o que é mais que 1.</translation>
    </message>
    <message>
        <source>The same goes for {0} other stages.</source>
        <translation>O mesmo vale para outros {0} estágios.</translation>
    </message>
    <message>
        <source>The same goes for {0}.</source>
        <translation>O mesmo vale para {0}.</translation>
    </message>
    <message>
        <source>No offspring go on to breed, so there are no generations.</source>
        <translation>Nenhum descendente chega a se reproduzir, por isso não há gerações.</translation>
    </message>
    <message>
        <source>Separate parts of the life cycle all have λ = 1, with different generation times.</source>
        <translation>Partes separadas do ciclo de vida têm todas λ = 1, com tempos de geração diferentes.</translation>
    </message>
    <message>
        <source>Some individuals never die, so sums over a lifetime are infinite.</source>
        <translation>Alguns indivíduos nunca morrem, por isso as somas ao longo da vida são infinitas.</translation>
    </message>
    <message>
        <source>Sums over a lifetime are beyond the range of numbers.</source>
        <translation>As somas ao longo da vida excedem o intervalo numérico.</translation>
    </message>
    <message>
        <source>Births are the matrix&apos;s first row, and are counted one step later, so x is the age at the end of each class. For an lx, mx table, choose a pre- or post-breeding census.</source>
        <translation>Os nascimentos são a primeira linha da matriz e são contados um passo depois, por isso x é a idade no fim de cada classe. Para uma tabela de lx e mx, escolha um censo pré ou pós-reprodutivo.</translation>
    </message>
    <message>
        <source>Births at {0} are left out: nobody breeds at the moment of birth.</source>
        <translation>Os nascimentos em {0} são ignorados: nenhum indivíduo se reproduz no momento em que nasce.</translation>
    </message>
    <message>
        <source>lx includes the survival factor, {0}.</source>
        <translation>lx inclui o fator de sobrevivência, {0}.</translation>
    </message>
    <message>
        <source>mx includes the fecundity factor, {0}.</source>
        <translation>mx inclui o fator de fecundidade, {0}.</translation>
    </message>
    <message>
        <source>The rates are those at low density and t = 0.</source>
        <translation>As taxas são as de baixa densidade e t = 0.</translation>
    </message>
    <message>
        <source>No newborn lives to breed, so there are no generations.</source>
        <translation>Nenhum recém-nascido vive até se reproduzir, por isso não há gerações.</translation>
    </message>
    <message>
        <source>The rates are those of the matrix at low density: the mean over any environments, less any standing harvest.</source>
        <translation>As taxas são as da matriz em baixa densidade: a média dos ambientes, se houver, descontada qualquer extração permanente.</translation>
    </message>
    <message>
        <source>Nobody in {0} ever dies, so sums over a lifetime are infinite.</source>
        <translation>Em {0} nenhum indivíduo morre, por isso as somas ao longo da vida são infinitas.</translation>
    </message>
    <message>
        <source>A share of {0} stays on in {1}. The last row is for all those later ages: the sum of their lx, at their mean age.</source>
        <translation>Uma fração de {0} permanece em {1}. A última linha vale para todas essas idades posteriores: a soma de seus lx, na idade média.</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Mais velhos</translation>
    </message>
    <message>
        <source>Some rates have no value in an empty population, or their sums are too large.</source>
        <translation>Algumas taxas não têm valor numa população vazia, ou suas somas são grandes demais.</translation>
    </message>
    <message>
        <source>An action changes with time, so there is no equilibrium.</source>
        <translation>Uma ação muda com o tempo, por isso não há equilíbrio.</translation>
    </message>
    <message>
        <source>There is no equilibrium: the population does not decline by itself, so with releases it keeps growing.</source>
        <translation>Não há equilíbrio: a população não diminui por si só, e com as solturas continua a crescer.</translation>
    </message>
    <message>
        <source>There is no equilibrium: at no size do growth and removals balance.</source>
        <translation>Não há equilíbrio: em nenhum tamanho o crescimento e as remoções se compensam.</translation>
    </message>
    <message>
        <source>No stage breeds, so none is mature.</source>
        <translation>Nenhum estágio se reproduz, por isso nenhum é maduro.</translation>
    </message>
    <message>
        <source>Survival adds up to more than 1 on the way to maturity, so it is no chance.</source>
        <translation>A sobrevivência soma mais de 1 no caminho até a maturidade, logo não é uma probabilidade.</translation>
    </message>
    <message>
        <source>No newborn reaches a stage that breeds.</source>
        <translation>Nenhum recém-nascido chega a um estágio reprodutivo.</translation>
    </message>
    <message>
        <source>The rates differ too widely for λ to be computed.</source>
        <translation>As taxas diferem demais para que λ possa ser calculado.</translation>
    </message>
    <message>
        <source>The population explodes beyond any number.</source>
        <translation>A população fica grande demais para ser calculada.</translation>
    </message>
    <message>
        <source>The run stops at step {0}. {1}</source>
        <translation>A simulação termina no passo {0}. {1}</translation>
    </message>
    <message>
        <source>The quota of {0} from {1} cannot be met at step {2}, when that stage holds {3}.</source>
        <translation>A cota de {0} em {1} não pode ser cumprida no passo {2}, quando esse estágio tem {3}.</translation>
    </message>
    <message numerus="yes">
        <source>A quota is missed at {0} later steps too.</source>
        <extracomment>For one: A quota is missed at {0} later step too.</extracomment>
        <translation>
            <numerusform>Uma cota também deixa de ser cumprida em {0} passo posterior.</numerusform>
            <numerusform>Uma cota também deixa de ser cumprida em {0} passos posteriores.</numerusform>
        </translation>
    </message>
    <message>
        <source>No life cycle closes, so λ is 0 and has no slope.</source>
        <translation>Nenhum ciclo de vida se fecha, por isso λ é 0 e não tem derivada.</translation>
    </message>
    <message>
        <source>λ belongs to several parts of the life cycle at once, so it has no single slope.</source>
        <translation>λ pertence a várias partes do ciclo de vida ao mesmo tempo, por isso não tem uma derivada única.</translation>
    </message>
    <message>
        <source>λ is 0, so it cannot change by a proportion.</source>
        <translation>λ é 0, por isso não pode mudar proporcionalmente.</translation>
    </message>
    <message>
        <source>In the Structure tab, choose the matrix at low density.</source>
        <translation>Na aba Estrutura, escolha a matriz em baixa densidade.</translation>
    </message>
    <message>
        <source>There is no stable distribution: no life cycle closes, so everyone dies out.</source>
        <translation>Não há distribuição estável: nenhum ciclo de vida se fecha, por isso todos morrem.</translation>
    </message>
    <message>
        <source>There is no single stable distribution. {0}</source>
        <translation>Não há uma distribuição estável única. {0}</translation>
    </message>
    <message>
        <source>Every starting count is 0, so there is no total to share out. Type one first.</source>
        <translation>Todas as abundâncias iniciais são 0, por isso não há total a repartir. Digite uma primeiro.</translation>
    </message>
    <message>
        <source>No value gives λ = 1: it stays above 1 throughout.</source>
        <translation>Nenhum valor dá λ = 1: ele fica sempre acima de 1.</translation>
    </message>
    <message>
        <source>No value gives λ = 1: it stays below 1 throughout.</source>
        <translation>Nenhum valor dá λ = 1: ele fica sempre abaixo de 1.</translation>
    </message>
    <message>
        <source>The start is empty, so there is nothing to compare with a stable one.</source>
        <translation>A população inicial está vazia, por isso não há o que comparar com um estado inicial estável.</translation>
    </message>
    <message>
        <source>λ is 0, so growth cannot be measured against it.</source>
        <translation>λ é 0, por isso não serve de referência para o crescimento.</translation>
    </message>
    <message>
        <source>One part of the life cycle that grows at λ feeds another, so the population outgrows λ by more and more.</source>
        <translation>Uma parte do ciclo de vida que cresce à taxa λ alimenta outra, por isso a população supera cada vez mais o crescimento dado por λ.</translation>
    </message>
    <message>
        <source>The population cycles for ever between {0} and {1} times the size of a stable one, so there is no limit.</source>
        <translation>A população oscila para sempre entre {0} e {1} vezes o tamanho de uma estável, por isso não há limite.</translation>
    </message>
    <message>
        <source>The value turns negative.</source>
        <translation>O valor fica negativo.</translation>
    </message>
    <message>
        <source>In the survival factor: {0}</source>
        <translation>No fator de sobrevivência: {0}</translation>
    </message>
    <message>
        <source>In the fecundity factor: {0}</source>
        <translation>No fator de fecundidade: {0}</translation>
    </message>
    <message>
        <source>In the density factor: {0}</source>
        <translation>No fator de densidade: {0}</translation>
    </message>
    <message>
        <source>The value is too large to compute with.</source>
        <translation>O valor é grande demais para o cálculo.</translation>
    </message>
    <message>
        <source>At t = 0 and N = 0, where λ is worked out: {0}</source>
        <translation>Em t = 0 e N = 0, onde λ é calculado: {0}</translation>
    </message>
    <message>
        <source>The action on {0} begins at step {1}, after the run has ended.</source>
        <translation>A ação sobre {0} começa no passo {1}, depois do fim da simulação.</translation>
    </message>
    <message>
        <source>The action on {0} ends at step {1}, so λ and the equilibrium leave it out.</source>
        <translation>A ação sobre {0} termina no passo {1}, por isso λ e o equilíbrio não a incluem.</translation>
    </message>
    <message>
        <source>The action on {0} begins at step {1}. λ and the equilibrium are for the time after that.</source>
        <translation>A ação sobre {0} começa no passo {1}. λ e o equilíbrio valem daí em diante.</translation>
    </message>
    <message>
        <source>Share of {0} harvested</source>
        <translation>Fração extraída de {0}</translation>
    </message>
    <message>
        <source>Number of {0} removed</source>
        <translation>Número removido de {0}</translation>
    </message>
    <message>
        <source>Number of {0} added</source>
        <translation>Número acrescentado a {0}</translation>
    </message>
    <message>
        <source>The amount of the action on {0} has no value.</source>
        <translation>A quantidade da ação sobre {0} não tem valor.</translation>
    </message>
    <message>
        <source>The harvest of {0} is {1}, but it is a share, from 0 to 1.</source>
        <translation>A extração de {0} é {1}, mas deve ser uma fração, de 0 a 1.</translation>
    </message>
    <message>
        <source>For {0}%, write {1}.</source>
        <translation>Para {0}%, escreva {1}.</translation>
    </message>
    <message>
        <source>The amount of the action on {0} is too large to compute with.</source>
        <translation>A quantidade da ação sobre {0} é grande demais para o cálculo.</translation>
    </message>
    <message>
        <source>The number of {0} removed is {1}, but it cannot be negative.</source>
        <translation>O número removido de {0} é {1}, mas não pode ser negativo.</translation>
    </message>
    <message>
        <source>The number of {0} added is {1}, but it cannot be negative.</source>
        <translation>O número acrescentado a {0} é {1}, mas não pode ser negativo.</translation>
    </message>
    <message>
        <source>The action on {0} would end at step {1}, before it begins at step {2}.</source>
        <translation>A ação sobre {0} terminaria no passo {1}, antes de começar, no passo {2}.</translation>
    </message>
    <message>
        <source>The limit is {0} actions, and this model has {1}.</source>
        <translation>O limite é de {0} ações, e este modelo tem {1}.</translation>
    </message>
    <message>
        <source>An action begins and ends at a step, a whole number from 0 to {0}, not at {1}.</source>
        <translation>Uma ação começa e termina num passo, um número inteiro de 0 a {0}, e não em {1}.</translation>
    </message>
    <message>
        <source>The persistence comes to {0}, but it is a chance, from 0 to 1.</source>
        <translation>A persistência dá {0}, mas deve ser uma probabilidade, de 0 a 1.</translation>
    </message>
    <message>
        <source>The starting count of {0} is {1}, but whole individuals need a whole number.</source>
        <translation>A abundância inicial de {0} é {1}, mas indivíduos inteiros exigem um número inteiro.</translation>
    </message>
    <message>
        <source>The mean of {0} is {1}, but a beta distribution lies between 0 and 1. Lognormal suits a number that can pass 1.</source>
        <translation>A média de {0} é {1}, mas uma distribuição beta fica entre 0 e 1. A lognormal serve para um número que pode passar de 1.</translation>
    </message>
    <message>
        <source>The sd of {0} is {1}, but a beta distribution with a mean of {2} needs one below {3}.</source>
        <translation>O dp de {0} é {1}, mas uma distribuição beta com média {2} exige um dp menor que {3}.</translation>
    </message>
    <message>
        <source>The number of runs must be a whole number from 1, not {0}.</source>
        <translation>O número de simulações deve ser um inteiro a partir de 1, e não {0}.</translation>
    </message>
    <message>
        <source>The limit is {0} runs, not {1}.</source>
        <translation>O limite é de {0} simulações, e não {1}.</translation>
    </message>
    <message>
        <source>The limit for stages × runs is 20 million: with {0} stages, {1} runs.</source>
        <translation>O limite para estágios × simulações é de 20 milhões: com {0} estágios, {1} simulações.</translation>
    </message>
    <message>
        <source>The limit for steps × runs is 1000 million: with {0} steps, {1} runs.</source>
        <translation>O limite para passos × simulações é de 1000 milhões: com {0} passos, {1} simulações.</translation>
    </message>
    <message>
        <source>The seed must be a whole number from 0 to {0}, not {1}.</source>
        <translation>A semente deve ser um número inteiro de 0 a {0}, e não {1}.</translation>
    </message>
    <message>
        <source>The threshold is a number of individuals, so it cannot be {0}.</source>
        <translation>O limiar é um número de indivíduos, por isso não pode ser {0}.</translation>
    </message>
    <message>
        <source>An environment needs a name.</source>
        <translation>Um ambiente precisa de um nome.</translation>
    </message>
    <message>
        <source>The weight of {0} is {1}, but a weight cannot be negative.</source>
        <translation>O peso de {0} é {1}, mas um peso não pode ser negativo.</translation>
    </message>
    <message>
        <source>The weight of {0} can use parameters and t, but not {1}.</source>
        <translation>O peso de {0} pode usar parâmetros e t, mas não {1}.</translation>
    </message>
    <message>
        <source>The value of {0} can use parameters, but not {1}. Put that in a cell.</source>
        <translation>O valor de {0} pode usar parâmetros, mas não {1}. Ponha isso numa célula.</translation>
    </message>
    <message>
        <source>{0} has an sd, but only a matrix model&apos;s parameters can vary by chance.</source>
        <translation>{0} tem um dp, mas só os parâmetros de um modelo matricial podem variar ao acaso.</translation>
    </message>
    <message>
        <source>The sd of {0} is {1}, but it cannot be negative.</source>
        <translation>O dp de {0} é {1}, mas não pode ser negativo.</translation>
    </message>
    <message>
        <source>The sd of {0} can use parameters, but not {1}.</source>
        <translation>O dp de {0} pode usar parâmetros, mas não {1}.</translation>
    </message>
    <message>
        <source>The duration of {0} varies by chance, but iterating on λ needs one that stays the same. Choose another method.</source>
        <translation>A duração de {0} varia ao acaso, mas a iteração em λ exige uma duração constante. Escolha outro método.</translation>
    </message>
    <message>
        <source>The persistence can use parameters, but not {0}.</source>
        <translation>A persistência pode usar parâmetros, mas não {0}.</translation>
    </message>
    <message>
        <source>The limit is {0} environments, and this model has {1}.</source>
        <translation>O limite é de {0} ambientes, e este modelo tem {1}.</translation>
    </message>
    <message>
        <source>The sd of {0} has no value.</source>
        <translation>O dp de {0} não tem valor.</translation>
    </message>
    <message>
        <source>The sd of {0} comes to {1}, but it cannot be negative.</source>
        <translation>O dp de {0} dá {1}, mas não pode ser negativo.</translation>
    </message>
    <message>
        <source>The mean of {0} is {1}, but a lognormal distribution lies above 0.</source>
        <translation>A média de {0} é {1}, mas uma distribuição lognormal fica acima de 0.</translation>
    </message>
    <message>
        <source>The formula for {0} has no value.</source>
        <translation>A fórmula de {0} não tem valor.</translation>
    </message>
    <message>
        <source>weight of {0} {1}</source>
        <translation>peso de {0} {1}</translation>
    </message>
    <message>
        <source>{0} in {1}</source>
        <translation>{0} em {1}</translation>
    </message>
    <message>
        <source>{0} fecundity {1}</source>
        <translation>fecundidade de {0} {1}</translation>
    </message>
    <message>
        <source>{0} staying {1}</source>
        <translation>permanência em {0} {1}</translation>
    </message>
    <message>
        <source>{0} to {1} {2}</source>
        <translation>{0} para {1} {2}</translation>
    </message>
    <message>
        <source>{0} of {1} harvested</source>
        <translation>extração de {0} de {1}</translation>
    </message>
    <message>
        <source>{0}%</source>
        <translation>{0}%</translation>
    </message>
    <message>
        <source>{0} removed from {1}</source>
        <translation>remoção de {0} de {1}</translation>
    </message>
    <message>
        <source>{0} added to {1}</source>
        <translation>soltura de {0} em {1}</translation>
    </message>
    <message>
        <source>{0} at steps {1} to {2}</source>
        <translation>{0} nos passos {1} a {2}</translation>
    </message>
    <message>
        <source>{0} from step {1}</source>
        <translation>{0} desde o passo {1}</translation>
    </message>
    <message>
        <source>no harvest or release</source>
        <translation>sem extração nem soltura</translation>
    </message>
    <message numerus="yes">
        <source>{0} actions</source>
        <extracomment>For one: {0} action</extracomment>
        <translation>
            <numerusform>{0} ação</numerusform>
            <numerusform>{0} ações</numerusform>
        </translation>
    </message>
    <message>
        <source>with {0}</source>
        <translation>com {0}</translation>
    </message>
    <message>
        <source>a steady environment</source>
        <translation>ambiente constante</translation>
    </message>
    <message numerus="yes">
        <source>{0} environments</source>
        <extracomment>For one: {0} environment</extracomment>
        <translation>
            <numerusform>{0} ambiente</numerusform>
            <numerusform>{0} ambientes</numerusform>
        </translation>
    </message>
    <message>
        <source>whole individuals</source>
        <translation>indivíduos inteiros</translation>
    </message>
    <message>
        <source>no luck of individuals</source>
        <translation>sem acaso individual</translation>
    </message>
    <message>
        <source>in turn</source>
        <translation>em sequência</translation>
    </message>
    <message>
        <source>at random</source>
        <translation>ao acaso</translation>
    </message>
    <message>
        <source>chance of repeating {0}</source>
        <translation>chance de repetir {0}</translation>
    </message>
    <message>
        <source>threshold {0}</source>
        <translation>limiar {0}</translation>
    </message>
    <message>
        <source>{0} counted</source>
        <translation>contando {0}</translation>
    </message>
    <message>
        <source>{0} not counted</source>
        <translation>sem contar {0}</translation>
    </message>
    <message numerus="yes">
        <source>{0} runs</source>
        <extracomment>For one: {0} run</extracomment>
        <translation>
            <numerusform>{0} simulação</numerusform>
            <numerusform>{0} simulações</numerusform>
        </translation>
    </message>
    <message>
        <source>seed {0}</source>
        <translation>semente {0}</translation>
    </message>
    <message>
        <source>{0} steady</source>
        <translation>{0} constante</translation>
    </message>
    <message>
        <source>{0} beta with sd {1}</source>
        <translation>{0} beta com dp {1}</translation>
    </message>
    <message>
        <source>{0} lognormal with sd {1}</source>
        <translation>{0} lognormal com dp {1}</translation>
    </message>
    <message>
        <source>{0} normal with sd {1}</source>
        <translation>{0} normal com dp {1}</translation>
    </message>
    <message>
        <source>Only a matrix model can have chance.</source>
        <translation>Só um modelo matricial pode ter acaso.</translation>
    </message>
    <message>
        <source>This model has other stages.</source>
        <translation>Este modelo tem outros estágios.</translation>
    </message>
    <message>
        <source>The model has no parameter {0}.</source>
        <translation>O modelo não tem o parâmetro {0}.</translation>
    </message>
    <message>
        <source>Its parameters are {0}.</source>
        <translation>Seus parâmetros são {0}.</translation>
    </message>
    <message>
        <source>A logarithmic range cannot start below 0.</source>
        <translation>Um intervalo logarítmico não pode começar abaixo de 0.</translation>
    </message>
    <message>
        <source>Formulas already use the built-in {0}.</source>
        <translation>As fórmulas já usam o nome predefinido {0}.</translation>
    </message>
    <message>
        <source>{0} is still in use.</source>
        <translation>{0} ainda está em uso.</translation>
    </message>
    <message numerus="yes">
        <source>There are {0} starting values for {1} stages.</source>
        <extracomment>For one: There is {0} starting value for {1} stages.</extracomment>
        <translation>
            <numerusform>Há {0} valor inicial para {1} estágios.</numerusform>
            <numerusform>Há {0} valores iniciais para {1} estágios.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are {0} starting values for {1} variables.</source>
        <extracomment>For one: There is {0} starting value for {1} variables.</extracomment>
        <translation>
            <numerusform>Há {0} valor inicial para {1} variáveis.</numerusform>
            <numerusform>Há {0} valores iniciais para {1} variáveis.</numerusform>
        </translation>
    </message>
    <message>
        <source>How often: {0}</source>
        <translation>Frequência: {0}</translation>
    </message>
    <message>
        <source>Environment {0}</source>
        <translation>Ambiente {0}</translation>
    </message>
    <message>
        <source>This is a mean of environments that differ. Choose one of their tabs above the matrix, and change it there.</source>
        <translation>Esta é uma média de ambientes que diferem. Escolha a aba de um deles, acima da matriz, e altere-a lá.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Ruim</translation>
    </message>
    <message>
        <source>There is no variable number {0}.</source>
        <translation>Não existe a variável número {0}.</translation>
    </message>
    <message>
        <source>There is no output number {0}.</source>
        <translation>Não existe a saída número {0}.</translation>
    </message>
    <message>
        <source>There is no pulse number {0}.</source>
        <translation>Não existe o pulso número {0}.</translation>
    </message>
    <message>
        <source>There is no extra trajectory number {0}.</source>
        <translation>Não existe a trajetória extra número {0}.</translation>
    </message>
    <message>
        <source>A trajectory must start from finite values.</source>
        <translation>Uma trajetória deve partir de valores finitos.</translation>
    </message>
    <message>
        <source>Write a variable, = and its new value, as in x = x / 2.</source>
        <translation>Escreva uma variável, = e seu novo valor, como em x = x / 2.</translation>
    </message>
    <message>
        <source>A pulse can set only a variable, and {0} is not one.</source>
        <translation>Um pulso só pode alterar uma variável, e {0} não é uma.</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Novo modelo</translation>
    </message>
    <message>
        <source>The model has nothing named {0}.</source>
        <translation>O modelo não tem nada com o nome {0}.</translation>
    </message>
    <message>
        <source>A pulse needs a time, and a variable to set.</source>
        <translation>Um pulso precisa de um tempo e de uma variável a alterar.</translation>
    </message>
    <message>
        <source>A pulse needs at least one time, as in 5, 10.</source>
        <translation>Um pulso precisa de pelo menos um tempo, como em 5; 10.</translation>
    </message>
    <message>
        <source>This pulse already sets that variable.</source>
        <translation>Este pulso já altera essa variável.</translation>
    </message>
    <message>
        <source>A pulse must set a variable, as in x = x / 2.</source>
        <translation>Um pulso deve alterar uma variável, como em x = x / 2.</translation>
    </message>
    <message>
        <source>The count {0} would become {1}, which is the name of a parameter. Rename that first.</source>
        <translation>A abundância {0} passaria a ser {1}, que é o nome de um parâmetro. Renomeie-o primeiro.</translation>
    </message>
    <message>
        <source>New Leslie model</source>
        <translation>Novo modelo de Leslie</translation>
    </message>
    <message>
        <source>New stage model</source>
        <translation>Novo modelo de estágios</translation>
    </message>
    <message>
        <source>The run now starts at {0}, with the first observation, and not at {1}. The starting values belong to {0}.</source>
        <translation>A simulação agora começa em {0}, com a primeira observação, e não em {1}. Os valores iniciais referem-se a {0}.</translation>
    </message>
    <message>
        <source>The pulses have moved with it.</source>
        <translation>Os pulsos foram deslocados com ela.</translation>
    </message>
    <message>
        <source>In formulas, t now begins at {0}.</source>
        <translation>Nas fórmulas, t agora começa em {0}.</translation>
    </message>
    <message>
        <source>Growth factor when rare</source>
        <translation>Fator em baixa densidade</translation>
    </message>
    <message>
        <source>Growth rate when rare</source>
        <translation>Taxa em baixa densidade</translation>
    </message>
    <message>
        <source>Carrying capacity</source>
        <translation>Capacidade de suporte</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>População</translation>
    </message>
    <message>
        <source>Geometric model</source>
        <translation>Modelo geométrico</translation>
    </message>
    <message>
        <source>Growth factor</source>
        <translation>Fator de crescimento</translation>
    </message>
    <message>
        <source>Logistic model</source>
        <translation>Modelo logístico</translation>
    </message>
    <message>
        <source>Ricker model</source>
        <translation>Modelo de Ricker</translation>
    </message>
    <message>
        <source>Beverton-Holt model</source>
        <translation>Modelo de Beverton-Holt</translation>
    </message>
    <message>
        <source>This equation is for {0}, and the name {1} is taken. Type it in the row of {1}, or use another name.</source>
        <translation>Esta é a equação de {0}, e o nome {1} já está em uso. Digite-a na linha de {1} ou use outro nome.</translation>
    </message>
    <message>
        <source>Call the variable {0}</source>
        <translation>Chamar a variável de {0}</translation>
    </message>
    <message>
        <source>Write {0} for {1}</source>
        <translation>Trocar {1} por {0}</translation>
    </message>
    <message>
        <source>Keep {0} as a slider</source>
        <translation>Manter {0} como controle</translation>
    </message>
    <message>
        <source>This is the equation for {0}, but it never uses {0}. Is {1} meant to be the variable?</source>
        <translation>Esta é a equação de {0}, mas nunca usa {0}. A variável seria {1}?</translation>
    </message>
    <message>
        <source>The weight of {0} has no value.</source>
        <translation>O peso de {0} não tem valor.</translation>
    </message>
    <message>
        <source>The weight of {0} comes to {1}, but a weight cannot be negative.</source>
        <translation>O peso de {0} dá {1}, mas um peso não pode ser negativo.</translation>
    </message>
    <message>
        <source>Every environment&apos;s weight is 0, so none could happen. Give one a weight above 0.</source>
        <translation>Todos os ambientes têm peso 0, por isso nenhum pode ocorrer. Dê a um deles um peso maior que 0.</translation>
    </message>
    <message>
        <source>The environments&apos; weights are too large to add up.</source>
        <translation>Os pesos dos ambientes são grandes demais para somar.</translation>
    </message>
    <message>
        <source>The formula has no value. Look for a division by zero, or a root or logarithm of a negative number.</source>
        <translation>A fórmula não tem valor. Procure uma divisão por zero, ou uma raiz ou logaritmo de número negativo.</translation>
    </message>
    <message>
        <source>The value comes to {0}, but a rate cannot be negative.</source>
        <translation>O valor dá {0}, mas uma taxa não pode ser negativa.</translation>
    </message>
    <message>
        <source>and the for with from model data matrix table life stage leslie population</source>
        <extracomment>Keywords, between spaces: give your language&apos;s own, in small letters. The English ones still count. Words in a title that do not tell one species from another.</extracomment>
        <translation>com sem para por dos das nos nas uma que modelo dados matriz tabela vida estágio estágios estádio estádios leslie população populacional</translation>
    </message>
    <message>
        <source>A life table needs age classes: everyone moves on by one class at each step, and all offspring enter the first.</source>
        <translation>Uma tabela de vida exige classes etárias: todos avançam uma classe a cada passo, e toda a prole entra na primeira.</translation>
    </message>
    <message>
        <source>A pre-breeding census needs at least two ages.</source>
        <translation>Um censo pré-reprodutivo exige pelo menos duas idades.</translation>
    </message>
    <message>
        <source>Births at {0} cannot be negative.</source>
        <translation>Os nascimentos em {0} não podem ser negativos.</translation>
    </message>
    <message>
        <source>Survival at {0} cannot be negative.</source>
        <translation>A sobrevivência em {0} não pode ser negativa.</translation>
    </message>
    <message>
        <source>Survivorship starts at 1, or at the number of newborns.</source>
        <translation>A sobrevivência acumulada começa em 1, ou no número de recém-nascidos.</translation>
    </message>
    <message>
        <source>Survivorship at {0} must lie between 0 and {1}, its value one age earlier.</source>
        <translation>A sobrevivência acumulada em {0} deve ficar entre 0 e {1}, seu valor na idade anterior.</translation>
    </message>
    <message>
        <source>Survival from {0} to {1}</source>
        <translation>Sobrevivência de {0} para {1}</translation>
    </message>
    <message>
        <source>Fecundity from {0} to {1}</source>
        <translation>Fecundidade de {0} para {1}</translation>
    </message>
    <message>
        <source>Survival from {0} to {1}: {2}</source>
        <translation>Sobrevivência de {0} para {1}: {2}</translation>
    </message>
    <message>
        <source>Fecundity from {0} to {1}: {2}</source>
        <translation>Fecundidade de {0} para {1}: {2}</translation>
    </message>
    <message numerus="yes">
        <source>{0} steps</source>
        <extracomment>For one: {0} step</extracomment>
        <translation>
            <numerusform>{0} passo</numerusform>
            <numerusform>{0} passos</numerusform>
        </translation>
    </message>
    <message>
        <source>a run to t = {0}</source>
        <translation>uma simulação até t = {0}</translation>
    </message>
    <message>
        <source>time in {0}</source>
        <translation>tempo em {0}</translation>
    </message>
    <message>
        <source>A formula can use {0} only as it is now, not at another time. To multiply, put * before the bracket.</source>
        <translation>Uma fórmula só pode usar {0} tal como está agora, e não em outro tempo. Para multiplicar, ponha * antes do parêntese.</translation>
    </message>
    <message>
        <source>{0}(t) could mean simply {0}, or {0}*t. Which do you mean?</source>
        <translation>{0}(t) pode significar apenas {0}, ou {0}*t. O que você quis dizer?</translation>
    </message>
    <message>
        <source>Simply {0}</source>
        <translation>Apenas {0}</translation>
    </message>
    <message>
        <source>{0} would be the count of a stage, but the last stage is {1}.</source>
        <translation>{0} seria a abundância de um estágio, mas o último estágio é {1}.</translation>
    </message>
    <message>
        <source>{0} is a function, so its bracket must follow at once, as in {0}(x) or {0}(x)^2.</source>
        <translation>{0} é uma função, por isso o parêntese deve vir logo a seguir, como em {0}(x) ou {0}(x)^2.</translation>
    </message>
    <message>
        <source>Multiply by a new slider, {0}</source>
        <translation>Multiplicar por um novo controle, {0}</translation>
    </message>
    <message numerus="yes">
        <source>{1} are not known names. Did you mean {2}?</source>
        <extracomment>For one: {1} is not a known name. Did you mean {2}?</extracomment>
        <translation>
            <numerusform>{1} não é um nome conhecido. Você quis dizer {2}?</numerusform>
            <numerusform>{1} não são nomes conhecidos. Você quis dizer {2}?</numerusform>
        </translation>
    </message>
    <message>
        <source>Yes: {0}</source>
        <translation>Sim: {0}</translation>
    </message>
    <message numerus="yes">
        <source>No: new sliders {1}</source>
        <extracomment>For one: No: one new slider, {1}</extracomment>
        <translation>
            <numerusform>Não: um novo controle, {1}</numerusform>
            <numerusform>Não: novos controles {1}</numerusform>
        </translation>
    </message>
    <message>
        <source>{0} is not a declared parameter.</source>
        <translation>{0} não é um parâmetro declarado.</translation>
    </message>
    <message>
        <source>Age {0}</source>
        <translation>Idade {0}</translation>
    </message>
    <message>
        <source>{0} cannot be a name: use letters, digits and _, starting with a letter.</source>
        <translation>{0} não pode ser um nome: use letras, algarismos e _, começando por uma letra.</translation>
    </message>
    <message>
        <source>The name {0} is already taken.</source>
        <translation>O nome {0} já está em uso.</translation>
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
        <translation>iterado</translation>
    </message>
    <message>
        <source>p / d</source>
        <translation>p / d</translation>
    </message>
    <message>
        <source>open</source>
        <translation>aberta</translation>
    </message>
    <message>
        <source>{0} survival {1}</source>
        <translation>sobrevivência de {0} {1}</translation>
    </message>
    <message>
        <source>{0} duration {1}</source>
        <translation>duração de {0} {1}</translation>
    </message>
    <message>
        <source>step {0}</source>
        <translation>passo {0}</translation>
    </message>
    <message>
        <source>other factors</source>
        <translation>outros fatores</translation>
    </message>
    <message>
        <source>{0} at t = {1}</source>
        <translation>{0} em t = {1}</translation>
    </message>
    <message>
        <source>start {0}</source>
        <translation>início {0}</translation>
    </message>
    <message numerus="yes">
        <source>{0} outputs</source>
        <extracomment>For one: {0} output</extracomment>
        <translation>
            <numerusform>{0} saída</numerusform>
            <numerusform>{0} saídas</numerusform>
        </translation>
    </message>
    <message>
        <source>no pulses</source>
        <translation>sem pulsos</translation>
    </message>
    <message>
        <source>with pulses</source>
        <translation>com pulsos</translation>
    </message>
    <message>
        <source>{0} at start {1}</source>
        <translation>{0} no início {1}</translation>
    </message>
    <message>
        <source>start ({0})</source>
        <translation>início ({0})</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>sem título</translation>
    </message>
    <message numerus="yes">
        <source>{0} stages</source>
        <extracomment>For one: {0} stage</extracomment>
        <translation>
            <numerusform>{0} estágio</numerusform>
            <numerusform>{0} estágios</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{0} variables</source>
        <extracomment>For one: {0} variable</extracomment>
        <translation>
            <numerusform>{0} variável</numerusform>
            <numerusform>{0} variáveis</numerusform>
        </translation>
    </message>
    <message>
        <source>{0} is a model of equations, and has no matrix.</source>
        <translation>Não há matriz para comparar: {0} é um modelo de equações.</translation>
    </message>
    <message>
        <source>The stages differ: {0} has {1} and {2} has {3}, so their cells do not match.</source>
        <translation>Os estágios diferem: {0} tem {1} e {2} tem {3}, por isso as células não correspondem.</translation>
    </message>
    <message>
        <source>The stages differ: {0} has {1}, which {2} lacks. If they are the same stage, give them the same name.</source>
        <translation>Os estágios diferem: {0} tem {1}, que {2} não tem. Se são o mesmo estágio, dê-lhes o mesmo nome.</translation>
    </message>
    <message>
        <source>Survival of {0}: {1}</source>
        <translation>Sobrevivência de {0}: {1}</translation>
    </message>
    <message>
        <source>Fecundity of {0}: {1}</source>
        <translation>Fecundidade de {0}: {1}</translation>
    </message>
    <message>
        <source>The duration of {0} has no value. Leave it empty if the stage is open-ended.</source>
        <translation>A duração de {0} não tem valor. Deixe-a vazia se o estágio for aberto.</translation>
    </message>
    <message>
        <source>The duration of {0} is {1}, but a stage must last at least one step. Use a shorter step, or join it to the next stage.</source>
        <translation>A duração de {0} é {1}, mas um estágio deve durar pelo menos um passo. Use um passo mais curto ou junte-o ao estágio seguinte.</translation>
    </message>
    <message>
        <source>In a factor of the whole matrix: {0}</source>
        <translation>Num fator da matriz inteira: {0}</translation>
    </message>
    <message>
        <source>Survival of {0} is {1}, but it is a share, from 0 to 1.</source>
        <translation>A sobrevivência de {0} é {1}, mas deve ser uma fração, de 0 a 1.</translation>
    </message>
    <message>
        <source>{0} needs a duration, or nobody would reach the next stage. Only the last stage can be open-ended.</source>
        <translation>O estágio {0} precisa de uma duração, ou nenhum indivíduo chegaria ao seguinte. Só o último estágio pode ser aberto.</translation>
    </message>
    <message>
        <source>The duration of {0} changes during the run, but iterating on λ needs one that stays the same. Choose another method.</source>
        <translation>A duração de {0} muda durante a simulação, mas a iteração em λ exige uma duração constante. Escolha outro método.</translation>
    </message>
    <message>
        <source>In a stage table survivors stay or move on by one stage, but here some go from {0} to {1}.</source>
        <translation>Numa tabela de estágios, os sobreviventes permanecem ou avançam um estágio, mas aqui alguns vão de {0} para {1}.</translation>
    </message>
    <message>
        <source>In a stage table all offspring enter the first stage, but here some enter {0}.</source>
        <translation>Numa tabela de estágios, toda a prole entra no primeiro estágio, mas aqui uma parte entra em {0}.</translation>
    </message>
    <message>
        <source>No stage table gives this matrix.</source>
        <translation>Nenhuma tabela de estágios dá esta matriz.</translation>
    </message>
    <message>
        <source>A formula uses {0}, which would then count another class. Change that formula first.</source>
        <translation>Uma fórmula usa {0}, que passaria a contar outra classe. Altere primeiro essa fórmula.</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>segundos</translation>
    </message>
    <message>
        <source>second</source>
        <translation>segundo</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>minutos</translation>
    </message>
    <message>
        <source>minute</source>
        <translation>minuto</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>horas</translation>
    </message>
    <message>
        <source>hour</source>
        <translation>hora</translation>
    </message>
    <message>
        <source>days</source>
        <translation>dias</translation>
    </message>
    <message>
        <source>day</source>
        <translation>dia</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>semanas</translation>
    </message>
    <message>
        <source>week</source>
        <translation>semana</translation>
    </message>
    <message>
        <source>months</source>
        <translation>meses</translation>
    </message>
    <message>
        <source>month</source>
        <translation>mês</translation>
    </message>
    <message>
        <source>years</source>
        <translation>anos</translation>
    </message>
    <message>
        <source>year</source>
        <translation>ano</translation>
    </message>
    <message numerus="yes">
        <source>{1} seconds</source>
        <extracomment>For one: {1} second</extracomment>
        <translation>
            <numerusform>{1} segundo</numerusform>
            <numerusform>{1} segundos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} minutes</source>
        <extracomment>For one: {1} minute</extracomment>
        <translation>
            <numerusform>{1} minuto</numerusform>
            <numerusform>{1} minutos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} hours</source>
        <extracomment>For one: {1} hour</extracomment>
        <translation>
            <numerusform>{1} hora</numerusform>
            <numerusform>{1} horas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} days</source>
        <extracomment>For one: {1} day</extracomment>
        <translation>
            <numerusform>{1} dia</numerusform>
            <numerusform>{1} dias</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} weeks</source>
        <extracomment>For one: {1} week</extracomment>
        <translation>
            <numerusform>{1} semana</numerusform>
            <numerusform>{1} semanas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} months</source>
        <extracomment>For one: {1} month</extracomment>
        <translation>
            <numerusform>{1} mês</numerusform>
            <numerusform>{1} meses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} years</source>
        <extracomment>For one: {1} year</extracomment>
        <translation>
            <numerusform>{1} ano</numerusform>
            <numerusform>{1} anos</numerusform>
        </translation>
    </message>
    <message>
        <source>unit of time</source>
        <translation>unidade de tempo</translation>
    </message>
    <message>
        <source>The length of the run must be above 0, not {0}.</source>
        <translation>A duração da simulação deve ser maior que 0, e não {0}.</translation>
    </message>
    <message>
        <source>The starting count of {0} is {1}, but a count must be 0 or more.</source>
        <translation>A abundância inicial de {0} é {1}, mas uma abundância deve ser 0 ou mais.</translation>
    </message>
    <message>
        <source>The start of the run must be a finite number.</source>
        <translation>O início da simulação deve ser um número finito.</translation>
    </message>
    <message>
        <source>The end of the run must be above {0}, not {1}.</source>
        <translation>O fim da simulação deve ser maior que {0}, e não {1}.</translation>
    </message>
    <message>
        <source>A run this short cannot start as far off as {0}. Count time from a nearer moment.</source>
        <translation>Uma simulação tão curta não pode começar tão longe quanto {0}. Conte o tempo a partir de um momento mais próximo.</translation>
    </message>
    <message>
        <source>The time between rows must be above 0, not {0}.</source>
        <translation>O tempo entre as linhas deve ser maior que 0, e não {0}.</translation>
    </message>
    <message>
        <source>The limit is {0} steps, and a row every {1} until {2} would take more.</source>
        <translation>O limite é de {0} passos, e uma linha a cada {1} até {2} exigiria mais.</translation>
    </message>
    <message>
        <source>A pulse cannot come at time {0}: the run starts at {1}.</source>
        <translation>Um pulso não pode ocorrer no tempo {0}: a simulação começa em {1}.</translation>
    </message>
    <message>
        <source>A pulse sets {0}, which is not a variable.</source>
        <translation>Um pulso altera {0}, que não é uma variável.</translation>
    </message>
    <message>
        <source>The limit is {0} pulse times, and this model has {1}.</source>
        <translation>O limite é de {0} tempos de pulso, e este modelo tem {1}.</translation>
    </message>
    <message>
        <source>The limit is {0} observed times, and this model has {1}.</source>
        <translation>O limite é de {0} tempos observados, e este modelo tem {1}.</translation>
    </message>
    <message>
        <source>An observation cannot be at time {0}: the run starts at {1}.</source>
        <translation>Uma observação não pode estar no tempo {0}: a simulação começa em {1}.</translation>
    </message>
    <message numerus="yes">
        <source>There are {0} observations of {1} for {2} times.</source>
        <extracomment>For one: There is {0} observation of {1} for {2} times.</extracomment>
        <translation>
            <numerusform>Há {0} observação de {1} para {2} tempos.</numerusform>
            <numerusform>Há {0} observações de {1} para {2} tempos.</numerusform>
        </translation>
    </message>
    <message>
        <source>A model needs at least one variable.</source>
        <translation>Um modelo precisa de pelo menos uma variável.</translation>
    </message>
    <message>
        <source>The limit is {0} variables, and this model has {1}.</source>
        <translation>O limite é de {0} variáveis, e este modelo tem {1}.</translation>
    </message>
    <message>
        <source>The limit is {0} outputs, and this model has {1}.</source>
        <translation>O limite é de {0} saídas, e este modelo tem {1}.</translation>
    </message>
    <message>
        <source>The limit is {0} extra trajectories, and this model has {1}.</source>
        <translation>O limite é de {0} trajetórias extras, e este modelo tem {1}.</translation>
    </message>
    <message>
        <source>The starting value of {0} must be a finite number.</source>
        <translation>O valor inicial de {0} deve ser um número finito.</translation>
    </message>
    <message>
        <source>The max of {0} must be above 0, not {1}.</source>
        <translation>O máximo de {0} deve ser maior que 0, e não {1}.</translation>
    </message>
    <message numerus="yes">
        <source>A trajectory&apos;s start has {0} values for {1} variables.</source>
        <extracomment>For one: A trajectory&apos;s start has {0} value for {1} variables.</extracomment>
        <translation>
            <numerusform>O início de uma trajetória tem {0} valor para {1} variáveis.</numerusform>
            <numerusform>O início de uma trajetória tem {0} valores para {1} variáveis.</numerusform>
        </translation>
    </message>
    <message>
        <source>A model needs at least one stage.</source>
        <translation>Um modelo precisa de pelo menos um estágio.</translation>
    </message>
    <message>
        <source>The limit is {0} stages, and this model has {1}.</source>
        <translation>O limite é de {0} estágios, e este modelo tem {1}.</translation>
    </message>
    <message>
        <source>The number of steps must be a whole number from 1, not {0}.</source>
        <translation>O número de passos deve ser um inteiro a partir de 1, e não {0}.</translation>
    </message>
    <message>
        <source>The limit is {0} steps, not {1}.</source>
        <translation>O limite é de {0} passos, e não {1}.</translation>
    </message>
    <message>
        <source>The limit for stages × steps is 10 million: with {0} stages, {1} steps.</source>
        <translation>O limite para estágios × passos é de 10 milhões: com {0} estágios, {1} passos.</translation>
    </message>
    <message>
        <source>The value and range of {0} must be finite numbers.</source>
        <translation>O valor e o intervalo de {0} devem ser números finitos.</translation>
    </message>
    <message>
        <source>The range of {0} must start below its end, not run from {1} to {2}.</source>
        <translation>O intervalo de {0} deve começar abaixo do seu fim, e não ir de {1} a {2}.</translation>
    </message>
    <message>
        <source>Survival from {0} to {1} is {2}, but a rate cannot be negative.</source>
        <translation>A sobrevivência de {0} para {1} é {2}, mas uma taxa não pode ser negativa.</translation>
    </message>
    <message>
        <source>Fecundity from {0} to {1} is {2}, but a rate cannot be negative.</source>
        <translation>A fecundidade de {0} para {1} é {2}, mas uma taxa não pode ser negativa.</translation>
    </message>
    <message>
        <source>The output {0} depends on itself: outputs cannot use each other in a circle.</source>
        <translation>A saída {0} depende de si mesma: as saídas não podem usar umas às outras em círculo.</translation>
    </message>
    <message>
        <source>The limit is {0} parameters, and this model has {1}.</source>
        <translation>O limite é de {0} parâmetros, e este modelo tem {1}.</translation>
    </message>
    <message>
        <source>The name {0} is declared twice.</source>
        <translation>O nome {0} é declarado duas vezes.</translation>
    </message>
    <message>
        <source>{0} and {1} have the same role, which only one parameter can have.</source>
        <translation>{0} e {1} têm o mesmo papel, que só um parâmetro pode ter.</translation>
    </message>
    <message>
        <source>stable node</source>
        <translation>nó estável</translation>
    </message>
    <message>
        <source>stable spiral</source>
        <translation>espiral estável</translation>
    </message>
    <message>
        <source>unstable node</source>
        <translation>nó instável</translation>
    </message>
    <message>
        <source>unstable spiral</source>
        <translation>espiral instável</translation>
    </message>
    <message>
        <source>saddle</source>
        <translation>sela</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>instável</translation>
    </message>
    <message>
        <source>linearisation cannot tell</source>
        <translation>linearização inconclusiva</translation>
    </message>
    <message>
        <source>There is a whole curve of equilibria, so where a run ends depends on where it starts. Only isolated equilibria are listed.</source>
        <translation>Há toda uma curva de equilíbrios, por isso o fim de uma simulação depende de onde ela começa. Só os equilíbrios isolados são listados.</translation>
    </message>
    <message>
        <source>The rates change with time. These are the equilibria of the rates at t = {0}.</source>
        <translation>As taxas mudam com o tempo. Estes são os equilíbrios das taxas em t = {0}.</translation>
    </message>
    <message>
        <source>A run can also come to rest on a switch. Such points are not listed.</source>
        <translation>Uma simulação também pode parar sobre uma descontinuidade. Esses pontos não são listados.</translation>
    </message>
    <message>
        <source>The equilibria take no account of the pulses.</source>
        <translation>Os equilíbrios não levam em conta os pulsos.</translation>
    </message>
    <message>
        <source>Equilibria beyond a variable&apos;s max are not listed.</source>
        <translation>Os equilíbrios além do máximo de uma variável não são listados.</translation>
    </message>
    <message>
        <source>The search was cut short, so there may be more equilibria.</source>
        <translation>A busca foi interrompida, por isso pode haver mais equilíbrios.</translation>
    </message>
    <message>
        <source>The fit misses the data: a flat line at their mean would be as close or closer.</source>
        <translation>O ajuste não descreve os dados: uma reta horizontal na média deles ficaria tão ou mais próxima.</translation>
    </message>
    <message>
        <source>The fit misses the data: it is hardly closer than a flat line at their mean.</source>
        <translation>O ajuste não descreve os dados: mal fica mais próximo que uma reta horizontal na média deles.</translation>
    </message>
    <message>
        <source>The fit misses the data: it explains under half of their variation, and stays above or below them for long stretches.</source>
        <translation>O ajuste não descreve os dados: explica menos da metade da variação e fica acima ou abaixo deles por longos trechos.</translation>
    </message>
    <message>
        <source>The run starts at {0}, long before the first observation: try starting it at {1}.</source>
        <translation>A simulação começa em {0}, muito antes da primeira observação: experimente começá-la em {1}.</translation>
    </message>
    <message>
        <source>{0} starts at {1}, but was observed at {2}: change its starting value, or fit it too.</source>
        <translation>{0} começa em {1}, mas o valor observado foi {2}: altere o valor inicial ou ajuste-o também.</translation>
    </message>
    <message>
        <source>The fit does not follow the observations of {0}: it explains under half of their variation.</source>
        <translation>O ajuste não segue as observações de {0}: explica menos da metade da sua variação.</translation>
    </message>
    <message>
        <source>Choose at least one parameter to fit.</source>
        <translation>Escolha pelo menos um parâmetro para ajustar.</translation>
    </message>
    <message>
        <source>The parameter {0} is listed twice.</source>
        <translation>O parâmetro {0} está listado duas vezes.</translation>
    </message>
    <message>
        <source>There are no observations to fit. Type them, or paste or open a table.</source>
        <translation>Não há observações para o ajuste. Digite-as, ou cole ou abra uma tabela.</translation>
    </message>
    <message>
        <source>Fitting {0} parameters takes at least as many observations, not {1}.</source>
        <translation>Ajustar {0} parâmetros exige pelo menos o mesmo número de observações, e não {1}.</translation>
    </message>
    <message>
        <source>The model does not reach the last observation with these values, or with any others that were tried. {0}</source>
        <translation>O modelo não chega à última observação com estes valores, nem com nenhum dos outros tentados. {0}</translation>
    </message>
    <message>
        <source>The fit converged: no small change of the values fits better.</source>
        <translation>O ajuste convergiu: nenhuma pequena mudança nos valores o melhora.</translation>
    </message>
    <message>
        <source>The fit did not converge: it leads to values at which the model fails. {0}</source>
        <translation>O ajuste não convergiu: leva a valores em que o modelo falha. {0}</translation>
    </message>
    <message>
        <source>The fit did not converge within the work allowed. Fit again to go on from these values.</source>
        <translation>O ajuste não convergiu dentro do limite de cálculo. Ajuste de novo para continuar a partir destes valores.</translation>
    </message>
    <message>
        <source>The fit did not converge: the values were still moving. Try other starting values, or fewer free parameters.</source>
        <translation>O ajuste não convergiu: os valores ainda mudavam. Experimente outros valores iniciais ou menos parâmetros livres.</translation>
    </message>
    <message>
        <source>The fit misses the data.</source>
        <translation>O ajuste não descreve os dados.</translation>
    </message>
    <message>
        <source>The fit did not converge.</source>
        <translation>O ajuste não convergiu.</translation>
    </message>
    <message>
        <source>{0} has no usable value at t = {1}.</source>
        <translation>{0} não tem valor utilizável em t = {1}.</translation>
    </message>
    <message>
        <source>{0} and {1}</source>
        <translation>{0} e {1}</translation>
    </message>
    <message>
        <source>It has no effect on what was observed.</source>
        <translation>Não tem efeito sobre o que foi observado.</translation>
    </message>
    <message>
        <source>Other values fit as well, if other parameters change with it.</source>
        <translation>Outros valores servem igualmente, se outros parâmetros mudarem com ele.</translation>
    </message>
    <message>
        <source>There must be more observations than free parameters.</source>
        <translation>Deve haver mais observações do que parâmetros livres.</translation>
    </message>
    <message>
        <source>The data say nothing about {0}.</source>
        <translation>Os dados nada dizem sobre {0}.</translation>
    </message>
    <message>
        <source>The data cannot tell {0} from the others: many combinations fit equally well. Fix one and fit the rest.</source>
        <translation>Os dados não distinguem {0} dos outros: muitas combinações servem igualmente bem. Mantenha um constante e ajuste os demais.</translation>
    </message>
    <message>
        <source>The data cannot tell {0} apart: many combinations fit equally well. Fix one and fit the rest.</source>
        <translation>Os dados não distinguem entre {0}: muitas combinações servem igualmente bem. Mantenha um constante e ajuste os demais.</translation>
    </message>
    <message>
        <source>The data can hardly tell {0} apart: a change in one is almost made up for by the rest.</source>
        <translation>Os dados mal distinguem entre {0}: a mudança de um é quase compensada pelos demais.</translation>
    </message>
    <message>
        <source>To fit a starting value, give its variable: {0}.</source>
        <translation>Para ajustar um valor inicial, indique sua variável: {0}.</translation>
    </message>
    <message numerus="yes">
        <source>{1} start at 0 and stay absent.</source>
        <extracomment>For one: {1} starts at 0 and stays absent.</extracomment>
        <translation>
            <numerusform>Em 0 desde o início, e sempre ausente: {1}.</numerusform>
            <numerusform>Em 0 desde o início, e sempre ausentes: {1}.</numerusform>
        </translation>
    </message>
    <message>
        <source>That equilibrium is unstable: a nudge could send the run elsewhere.</source>
        <translation>Esse equilíbrio é instável: uma leve perturbação pode levar a simulação a outro lugar.</translation>
    </message>
    <message>
        <source>It is held on a switch, where the rates on either side push it back.</source>
        <translation>Ela fica presa numa descontinuidade, onde as taxas de ambos os lados a empurram de volta.</translation>
    </message>
    <message numerus="yes">
        <source>{1} die out.</source>
        <extracomment>For one: {1} dies out.</extracomment>
        <translation>
            <numerusform>Extinção de {1}.</numerusform>
            <numerusform>Extinção de {1}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Given longer, the run settles at {0}.</source>
        <translation>Com mais tempo, a simulação estabiliza em {0}.</translation>
    </message>
    <message>
        <source>The run settles at {0}.</source>
        <translation>A simulação estabiliza em {0}.</translation>
    </message>
    <message>
        <source>{0} runs out at t = {1}. After that the equations take it below 0.</source>
        <translation>O valor de {0} chega a zero em t = {1}. Depois, as equações o levam abaixo de 0.</translation>
    </message>
    <message>
        <source>The run cycles with period {0}.</source>
        <translation>A simulação faz ciclos de período {0}.</translation>
    </message>
    <message>
        <source>The run cycles with period {0}, around {1}.</source>
        <translation>A simulação faz ciclos de período {0}, em torno de {1}.</translation>
    </message>
    <message>
        <source>At t = {0} it is still swinging, with peaks {1} apart.</source>
        <translation>Em t = {0} ainda oscila, com picos a cada {1}.</translation>
    </message>
    <message>
        <source>The run keeps swinging, and has not repeated itself by t = {0}.</source>
        <translation>A simulação continua a oscilar e não se repetiu até t = {0}.</translation>
    </message>
    <message>
        <source>The run lingers near 0, but does not stay there.</source>
        <translation>A simulação permanece um tempo perto de 0, mas não fica ali.</translation>
    </message>
    <message>
        <source>The run lingers near {0}, but does not settle there.</source>
        <translation>A simulação permanece um tempo perto de {0}, mas não estabiliza ali.</translation>
    </message>
    <message numerus="yes">
        <source>{1} become too rare to compute, yet would come back.</source>
        <extracomment>For one: {1} becomes too rare to compute, yet would come back.</extracomment>
        <translation>
            <numerusform>O valor de {1} fica baixo demais para calcular, mas voltaria a subir.</numerusform>
            <numerusform>Os valores de {1} ficam baixos demais para calcular, mas voltariam a subir.</numerusform>
        </translation>
    </message>
    <message>
        <source>Everything starts at 0 and stays there.</source>
        <translation>Tudo começa em 0 e ali fica.</translation>
    </message>
    <message numerus="yes">
        <source>Given longer, {1} die out.</source>
        <extracomment>For one: Given longer, {1} dies out.</extracomment>
        <translation>
            <numerusform>Com mais tempo, extinção de {1}.</numerusform>
            <numerusform>Com mais tempo, extinção de {1}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} keep growing.</source>
        <extracomment>For one: {1} keeps growing.</extracomment>
        <translation>
            <numerusform>Crescimento contínuo de {1}.</numerusform>
            <numerusform>Crescimento contínuo de {1}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} keep falling, below 0.</source>
        <extracomment>For one: {1} keeps falling, below 0.</extracomment>
        <translation>
            <numerusform>Queda contínua de {1}, abaixo de 0.</numerusform>
            <numerusform>Queda contínua de {1}, abaixo de 0.</numerusform>
        </translation>
    </message>
    <message>
        <source>Given longer, the run cannot be computed past t = {0}.</source>
        <translation>Com mais tempo, a simulação não pode ser calculada além de t = {0}.</translation>
    </message>
    <message>
        <source>The run cannot be computed past t = {0}.</source>
        <translation>A simulação não pode ser calculada além de t = {0}.</translation>
    </message>
    <message>
        <source>The run is not known to have settled by t = {0}.</source>
        <translation>Não se sabe se a simulação estabilizou até t = {0}.</translation>
    </message>
    <message numerus="yes">
        <source>{1} are rising then.</source>
        <extracomment>For one: {1} is rising then.</extracomment>
        <translation>
            <numerusform>Nesse momento, em alta: {1}.</numerusform>
            <numerusform>Nesse momento, em alta: {1}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{1} are falling then.</source>
        <extracomment>For one: {1} is falling then.</extracomment>
        <translation>
            <numerusform>Nesse momento, em queda: {1}.</numerusform>
            <numerusform>Nesse momento, em queda: {1}.</numerusform>
        </translation>
    </message>
    <message>
        <source>It was followed as far as t = {0}.</source>
        <translation>Foi acompanhada até t = {0}.</translation>
    </message>
    <message>
        <source>{0} dies out</source>
        <translation>Extinção de {0}</translation>
    </message>
    <message>
        <source>Settles</source>
        <translation>Estabiliza</translation>
    </message>
    <message>
        <source>Stays at 0</source>
        <translation>Fica em 0</translation>
    </message>
    <message>
        <source>Dies out</source>
        <translation>Extinção</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>Oscillates</source>
        <translation>Oscila</translation>
    </message>
    <message>
        <source>Irregular</source>
        <translation>Irregular</translation>
    </message>
    <message>
        <source>Keeps growing</source>
        <translation>Cresce sempre</translation>
    </message>
    <message>
        <source>Keeps falling</source>
        <translation>Cai sempre</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Interrompida</translation>
    </message>
    <message>
        <source>Still changing</source>
        <translation>Ainda muda</translation>
    </message>
    <message>
        <source>A phase line needs a variable, and a range that starts below its end.</source>
        <translation>Uma linha de fase precisa de uma variável e de um intervalo que comece abaixo do seu fim.</translation>
    </message>
    <message>
        <source>A phase plane needs two different variables.</source>
        <translation>Um plano de fase precisa de duas variáveis diferentes.</translation>
    </message>
    <message>
        <source>Each axis of a phase plane must start below its end.</source>
        <translation>Cada eixo de um plano de fase deve começar abaixo do seu fim.</translation>
    </message>
    <message>
        <source>The arrows and nullclines are for {0}.</source>
        <translation>As setas e as isóclinas valem para {0}.</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: the solution changes too fast or too often to follow further. Try a shorter run.</source>
        <translation>A simulação termina em t = {0}: a solução muda depressa demais ou vezes demais para ser acompanhada. Experimente uma simulação mais curta.</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: a pulse leaves {1} with no value.</source>
        <translation>A simulação termina em t = {0}: um pulso deixa {1} sem valor.</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: a rate keeps switching back and forth at one point.</source>
        <translation>A simulação termina em t = {0}: uma taxa alterna sem parar num mesmo ponto.</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: the rate of {1} grows in size without bound.</source>
        <translation>A simulação termina em t = {0}: a taxa de {1} cresce sem limite, em módulo.</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: the solution is too large or changes too abruptly to follow further.</source>
        <translation>A simulação termina em t = {0}: a solução é grande demais ou muda de forma brusca demais para ser acompanhada.</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: the rate of {1} has no value. Look for a division by zero, or a root or logarithm of a negative number.</source>
        <translation>A simulação termina em t = {0}: a taxa de {1} não tem valor. Procure uma divisão por zero, ou uma raiz ou logaritmo de número negativo.</translation>
    </message>
    <message numerus="yes">
        <source>The run stops at t = {1}: {2} grow without bound.</source>
        <extracomment>For one: The run stops at t = {1}: {2} grows without bound.</extracomment>
        <translation>
            <numerusform>A simulação termina em t = {1}: o valor de {2} cresce sem limite.</numerusform>
            <numerusform>A simulação termina em t = {1}: os valores de {2} crescem sem limite.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The run stops at t = {1}: {2} fall without bound.</source>
        <extracomment>For one: The run stops at t = {1}: {2} falls without bound.</extracomment>
        <translation>
            <numerusform>A simulação termina em t = {1}: o valor de {2} cai sem limite.</numerusform>
            <numerusform>A simulação termina em t = {1}: os valores de {2} caem sem limite.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A trajectory&apos;s start needs {0} finite values.</source>
        <extracomment>For one: A trajectory&apos;s start needs {0} finite value.</extracomment>
        <translation>
            <numerusform>O início de uma trajetória precisa de {0} valor finito.</numerusform>
            <numerusform>O início de uma trajetória precisa de {0} valores finitos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The times must be {0} or more, and in rising order.</source>
        <translation>Os tempos devem ser {0} ou mais, em ordem crescente.</translation>
    </message>
    <message>
        <source>At {0} = {1}, two equilibria meet and vanish.</source>
        <translation>Em {0} = {1}, dois equilíbrios se encontram e desaparecem.</translation>
    </message>
    <message>
        <source>At {0} = {1}, cycles begin or end.</source>
        <translation>Em {0} = {1}, ciclos começam ou terminam.</translation>
    </message>
    <message>
        <source>At {0} = {1}, stability changes.</source>
        <translation>Em {0} = {1}, a estabilidade muda.</translation>
    </message>
    <message>
        <source>Where one swing is not like the next, the range is that of the last swings followed.</source>
        <translation>Onde uma oscilação difere da seguinte, a amplitude é a das últimas oscilações acompanhadas.</translation>
    </message>
    <message>
        <source>At equilibrium, {0} is greatest at {1} = {2}, but this run is not known to settle there.</source>
        <translation>No equilíbrio, {0} atinge o máximo em {1} = {2}, mas não se sabe se esta simulação estabiliza ali.</translation>
    </message>
    <message>
        <source>The values of {0} must be finite numbers.</source>
        <translation>Os valores de {0} devem ser números finitos.</translation>
    </message>
    <message>
        <source>{0} offspring in a lifetime</source>
        <translation>prole de {0} ao longo da vida</translation>
    </message>
    <message>
        <source>{0}, as ln R0 / ln λ</source>
        <translation>{0}, como ln R0 / ln λ</translation>
    </message>
    <message>
        <source>At equilibrium {0} a slope is infinite or has no value, so there are no eigenvalues.</source>
        <translation>No equilíbrio {0}, uma derivada é infinita ou não tem valor, por isso não há autovalores.</translation>
    </message>
    <message>
        <source>Linearisation cannot tell whether equilibrium {0} is stable.</source>
        <translation>A linearização não permite dizer se o equilíbrio {0} é estável.</translation>
    </message>
    <message>
        <source>Eigenvalues and the Jacobian are per {0}.</source>
        <translation>Os autovalores e a jacobiana são por {0}.</translation>
    </message>
    <message>
        <source>Rates depend on density: λ and all that follows from it are at low density.</source>
        <translation>As taxas dependem da densidade: λ e tudo o que dele decorre valem em baixa densidade.</translation>
    </message>
    <message>
        <source>Numbers that are removed or added are no part of the matrix: λ leaves them out, and the equilibrium takes them in.</source>
        <translation>Os números removidos ou acrescentados não fazem parte da matriz: λ não os inclui, mas o equilíbrio sim.</translation>
    </message>
    <message>
        <source>{0} to {1}:</source>
        <translation>{0} para {1}:</translation>
    </message>
    <message>
        <source>{0}, as the rate goes from {1} to {2}</source>
        <translation>{0}, com a taxa passando de {1} a {2}</translation>
    </message>
    <message>
        <source>{0} at the start</source>
        <translation>{0} no início</translation>
    </message>
    <message>
        <source>{0} has no standard error. {1}</source>
        <translation>{0} não tem erro padrão. {1}</translation>
    </message>
    <message>
        <source>There is no residual where nothing was observed.</source>
        <translation>Não há resíduo onde nada foi observado.</translation>
    </message>
    <message>
        <source>The table holds the matrix at low density and t = 0, and not how its rates change.</source>
        <translation>A tabela contém a matriz em baixa densidade e t = 0, e não o modo como as taxas mudam.</translation>
    </message>
    <message>
        <source>The table holds the mean matrix, and nothing of chance.</source>
        <translation>A tabela contém a matriz média, e nada do acaso.</translation>
    </message>
    <message>
        <source>The table has a standing harvest multiplied into its rates, and no other action.</source>
        <translation>A tabela tem a extração permanente embutida nas taxas, e nenhuma outra ação.</translation>
    </message>
    <message>
        <source>The table cannot be read back as a model. {0}</source>
        <translation>A tabela não pode ser relida como modelo. {0}</translation>
    </message>
    <message>
        <source>A table cannot say what is survival and what is fecundity. Read back, the cell from {0} to {1} would be taken differently, which changes R0.</source>
        <translation>Uma tabela não diz o que é sobrevivência e o que é fecundidade. Ao ser relida, a célula de {0} para {1} seria interpretada de outro modo, o que muda R0.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sim</translation>
    </message>
    <message>
        <source>no</source>
        <translation>não</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>desconhecido</translation>
    </message>
    <message>
        <source>none</source>
        <translation>não há</translation>
    </message>
    <message>
        <source>A null here is a value that is missing, or is not a finite number.</source>
        <translation>Aqui, null é um valor ausente ou que não é um número finito.</translation>
    </message>
    <message>
        <source>none. {0}</source>
        <translation>não há. {0}</translation>
    </message>
    <message>
        <source>Warning: {0}</source>
        <translation>Aviso: {0}</translation>
    </message>
    <message>
        <source>title</source>
        <translation>título</translation>
    </message>
    <message>
        <source>time unit</source>
        <translation>unidade de tempo</translation>
    </message>
    <message>
        <source>step length</source>
        <translation>duração do passo</translation>
    </message>
    <message>
        <source>stages</source>
        <translation>estágios</translation>
    </message>
    <message>
        <source>matrix</source>
        <translation>matriz</translation>
    </message>
    <message>
        <source>density dependent</source>
        <translation>dependente da densidade</translation>
    </message>
    <message>
        <source>doubling time</source>
        <translation>tempo de duplicação</translation>
    </message>
    <message>
        <source>halving time</source>
        <translation>tempo até a metade</translation>
    </message>
    <message>
        <source>eigenvalues</source>
        <translation>autovalores</translation>
    </message>
    <message>
        <source>stable distribution</source>
        <translation>distribuição estável</translation>
    </message>
    <message>
        <source>reproductive value</source>
        <translation>valor reprodutivo</translation>
    </message>
    <message>
        <source>sensitivity</source>
        <translation>sensibilidade</translation>
    </message>
    <message>
        <source>elasticity</source>
        <translation>elasticidade</translation>
    </message>
    <message>
        <source>damping ratio</source>
        <translation>razão de amortecimento</translation>
    </message>
    <message>
        <source>oscillation period</source>
        <translation>período de oscilação</translation>
    </message>
    <message>
        <source>settling steps</source>
        <translation>passos até estabilizar</translation>
    </message>
    <message>
        <source>irreducible</source>
        <translation>irredutível</translation>
    </message>
    <message>
        <source>primitive</source>
        <translation>primitiva</translation>
    </message>
    <message>
        <source>period</source>
        <translation>período</translation>
    </message>
    <message>
        <source>net reproductive rate</source>
        <translation>taxa reprodutiva líquida</translation>
    </message>
    <message>
        <source>generation time</source>
        <translation>tempo de geração</translation>
    </message>
    <message>
        <source>life expectancy</source>
        <translation>expectativa de vida</translation>
    </message>
    <message>
        <source>reactivity</source>
        <translation>reatividade</translation>
    </message>
    <message>
        <source>max amplification</source>
        <translation>amplificação máxima</translation>
    </message>
    <message>
        <source>max attenuation</source>
        <translation>atenuação máxima</translation>
    </message>
    <message>
        <source>inertia</source>
        <translation>inércia</translation>
    </message>
    <message>
        <source>equilibrium</source>
        <translation>equilíbrio</translation>
    </message>
    <message>
        <source>variables</source>
        <translation>variáveis</translation>
    </message>
    <message>
        <source>outcome</source>
        <translation>desfecho</translation>
    </message>
    <message>
        <source>equilibria</source>
        <translation>equilíbrios</translation>
    </message>
    <message>
        <source>units</source>
        <translation>unidades</translation>
    </message>
    <message>
        <source>equilibria isolated</source>
        <translation>equilíbrios isolados</translation>
    </message>
    <message>
        <source>first lambda</source>
        <translation>primeiro lambda</translation>
    </message>
    <message>
        <source>second lambda</source>
        <translation>segundo lambda</translation>
    </message>
    <message>
        <source>difference</source>
        <translation>diferença</translation>
    </message>
    <message>
        <source>contributions</source>
        <translation>contribuições</translation>
    </message>
    <message>
        <source>midpoint contributions</source>
        <translation>contribuições no ponto médio</translation>
    </message>
    <message>
        <source>midpoint sum</source>
        <translation>soma no ponto médio</translation>
    </message>
    <message>
        <source>parameters</source>
        <translation>parâmetros</translation>
    </message>
    <message>
        <source>sum of squares</source>
        <translation>soma de quadrados</translation>
    </message>
    <message>
        <source>observations</source>
        <translation>observações</translation>
    </message>
    <message>
        <source>converged</source>
        <translation>convergiu</translation>
    </message>
    <message>
        <source>start</source>
        <translation>início</translation>
    </message>
    <message>
        <source>times</source>
        <translation>tempos</translation>
    </message>
    <message>
        <source>residuals</source>
        <translation>resíduos</translation>
    </message>
    <message>
        <source>total</source>
        <translation>total</translation>
    </message>
    <message>
        <source>counts</source>
        <translation>abundâncias</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>estável</translation>
    </message>
    <message>
        <source>yield</source>
        <translation>rendimento</translation>
    </message>
    <message>
        <source>state</source>
        <translation>estado</translation>
    </message>
    <message>
        <source>type</source>
        <translation>tipo</translation>
    </message>
    <message>
        <source>jacobian</source>
        <translation>jacobiana</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>standard_error</source>
        <translation>erro padrão</translation>
    </message>
    <message>
        <source>A null is a number too large for JSON. The CSV has it.</source>
        <translation>Um null é um número grande demais para JSON. O CSV o contém.</translation>
    </message>
    <message>
        <source>A single run has no standard deviation.</source>
        <translation>Uma única simulação não tem desvio padrão.</translation>
    </message>
    <message>
        <source>Only a matrix model can have chance. Equations have one run, which instar run gives.</source>
        <translation>Só um modelo matricial pode ter acaso. As equações têm uma só simulação, dada por instar run.</translation>
    </message>
    <message>
        <source>This model has no source of chance, so all its runs are the same.</source>
        <translation>Este modelo não tem fonte de acaso, por isso todas as simulações são iguais.</translation>
    </message>
    <message>
        <source>Rates depend on density: the growth rate is at low density.</source>
        <translation>As taxas dependem da densidade: a taxa de crescimento é a de baixa densidade.</translation>
    </message>
    <message>
        <source>The growth rate takes in a standing harvest, and no other action.</source>
        <translation>A taxa de crescimento inclui a extração permanente, e nenhuma outra ação.</translation>
    </message>
    <message>
        <source>Rates or weights depend on t: the growth rate is for those at t = 0.</source>
        <translation>Taxas ou pesos dependem de t: a taxa de crescimento vale para os de t = 0.</translation>
    </message>
    <message>
        <source>1 step ({0})</source>
        <translation>1 passo ({0})</translation>
    </message>
    <message>
        <source>{0} steps ({1})</source>
        <translation>{0} passos ({1})</translation>
    </message>
    <message>
        <source>{0} per {1}</source>
        <translation>{0} por {1}</translation>
    </message>
    <message>
        <source>{0} per step ({1})</source>
        <translation>{0} por passo ({1})</translation>
    </message>
    <message>
        <source>surviv</source>
        <extracomment>Keywords, between spaces: give your language&apos;s own, in small letters. The English ones still count. Parts of words by which a slider&apos;s label shows that it is a survival.</extracomment>
        <translation>sobreviv</translation>
    </message>
    <message>
        <source>fecund fertil birth offspring laid litter clutch</source>
        <extracomment>Keywords, between spaces: give your language&apos;s own, in small letters. The English ones still count. Parts of words by which a slider&apos;s label shows that it is a fecundity.</extracomment>
        <translation>fecund fertil nasciment natalidade prole descendent postos postura ninhada</translation>
    </message>
    <message>
        <source>duration length time</source>
        <extracomment>Keywords, between spaces: give your language&apos;s own, in small letters. The English ones still count. Parts of words by which a slider&apos;s label shows that it is a duration.</extracomment>
        <translation>duraç tempo</translation>
    </message>
    <message>
        <source>a an and the of in on with</source>
        <extracomment>Keywords, between spaces: give your language&apos;s own, in small letters. The English ones still count. Words that a search passes over, without accents.</extracomment>
        <translation>o a os as e de do da dos das em no na nos nas com para por ao uma</translation>
    </message>
    <message>
        <source>zero one two three four five six seven eight nine ten eleven twelve</source>
        <extracomment>Keywords, between spaces: give your language&apos;s own, in small letters. The English ones still count. The numbers from 0 to 12, without accents; then again from 0, as far as any has a second form.</extracomment>
        <translation>zero um dois tres quatro cinco seis sete oito nove dez onze doze zero uma duas</translation>
    </message>
    <message>
        <source>--set takes NAME=VALUE, not {0}.</source>
        <translation>--set espera NOME=VALOR, e não {0}.</translation>
    </message>
    <message>
        <source>Give beverton-holt, ricker, or a formula whose new names have values from --set.</source>
        <translation>Indique beverton-holt, ricker ou uma fórmula cujos nomes novos recebam valores por --set.</translation>
    </message>
    <message>
        <source>MODEL</source>
        <translation>MODELO</translation>
    </message>
    <message>
        <source>DATA</source>
        <translation>DADOS</translation>
    </message>
    <message>
        <source>FIRST</source>
        <translation>ANTES</translation>
    </message>
    <message>
        <source>SECOND</source>
        <translation>DEPOIS</translation>
    </message>
    <message>
        <source>Unknown option &apos;{0}&apos;.</source>
        <translation>Opção desconhecida: “{0}”.</translation>
    </message>
    <message>
        <source>Missing value after &apos;{0}&apos;.</source>
        <translation>Falta um valor depois de “{0}”.</translation>
    </message>
    <message>
        <source>Unexpected argument {0}.</source>
        <translation>Argumento inesperado: {0}.</translation>
    </message>
    <message>
        <source>{0} is missing.</source>
        <translation>Falta {0}.</translation>
    </message>
    <message>
        <source>--{0} does not apply to a matrix model.</source>
        <translation>--{0} não se aplica a um modelo matricial.</translation>
    </message>
    <message>
        <source>--{0} does not apply to an equations model.</source>
        <translation>--{0} não se aplica a um modelo de equações.</translation>
    </message>
    <message>
        <source>warning: {0}</source>
        <translation>aviso: {0}</translation>
    </message>
    <message>
        <source>-o: The name {0} must end in .instar or .csv.</source>
        <translation>-o: O nome {0} deve terminar em .instar ou .csv.</translation>
    </message>
    <message>
        <source>{0}: An equations model has no matrix to write as CSV. Use instar run for its values.</source>
        <translation>{0}: Um modelo de equações não tem matriz para gravar em CSV. Use instar run para obter seus valores.</translation>
    </message>
    <message>
        <source>--column takes NAME=HEADING, not {0}.</source>
        <translation>--column espera NOME=CABEÇALHO, e não {0}.</translation>
    </message>
    <message>
        <source>You can choose: {0}.</source>
        <translation>Opções: {0}.</translation>
    </message>
    <message>
        <source>--from chooses another start.</source>
        <translation>--from escolhe outro início.</translation>
    </message>
    <message>
        <source>Instar: population models for teaching.

</source>
        <translation>Instar: modelos populacionais para o ensino.

</translation>
    </message>
    <message>
        <source>--language fr|pt gives messages, reports and pictures in French or Portuguese. CSV and JSON never change.

</source>
        <translation>--language fr|pt dá mensagens, relatórios e imagens em francês ou português. CSV e JSON nunca mudam.

</translation>
    </message>
    <message>
        <source>MODEL is a model file, a table that holds a matrix, or an example&apos;s id.

</source>
        <translation>MODELO é um arquivo de modelo, uma tabela que contém uma matriz ou o id de um exemplo.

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
        <translation>Opções para qualquer MODELO:
  --set NOME=VALOR                       o valor de um parâmetro; pode ser repetida
  --initial 1,2,3                        as abundâncias ou os valores iniciais
Para matrizes:
  --steps N
  --density beverton-holt|ricker|FÓRMULA
  --runs N  --seed S                     com acaso: quantas simulações, e quais
  --threshold X                          uma simulação conta como extinta assim que fica abaixo disto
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
        <translation>Para tabelas, cujos avisos dizem o que foi suposto e o que dá cada uma das outras escolhas:
  --block N                              qual tabela, quando há várias
  --environments                         todas elas, como ambientes igualmente prováveis
  --encoding NOME                        uma página de código: windows-1251, gb18030, shift_jis, euc-kr...
  --step DURAÇÃO                         o tempo que dura um passo
  --transpose                            as linhas da matriz são “de”
  --order columns|rows                   que ordem de estágios seguir, quando diferem
  --births first-row|first-row-but-first-cell|LINHA:COLUNA,...
  --census as-entered|pre-breeding|post-breeding
  --survival to-next-age|from-birth      o que contém a coluna de sobrevivência de uma tabela de vida
  --last-age stays|dies                  o que acontece aos sobreviventes da última idade
  --offspring per-head|total             de quem são os nascimentos, ao lado de uma coluna de contagens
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
        <translation>Para equações:
  --from T                               o início da simulação
  --until T                              o fim da simulação
  --every DT                             o tempo entre as linhas
Para fit, em que COLUNA é um cabeçalho ou um número a partir de 1:
  --time COLUNA                          a coluna dos tempos
  --column NOME=COLUNA                   as observações de uma variável; pode ser repetida
  --convert-times                        da unidade do cabeçalho para a do modelo

</translation>
    </message>
    <message>
        <source>Exit status: 0 on success, 1 for a bad model or file, 2 for bad usage.
</source>
        <translation>Código de saída: 0 em caso de sucesso, 1 para modelo ou arquivo inválido, 2 para uso incorreto.
</translation>
    </message>
    <message>
        <source>{0}: An equations model has no life table.</source>
        <translation>{0}: Um modelo de equações não tem tabela de vida.</translation>
    </message>
    <message>
        <source>{0} is not a command.</source>
        <translation>{0} não é um comando.</translation>
    </message>
    <message>
        <source>The output could not be written.</source>
        <translation>Não foi possível escrever a saída.</translation>
    </message>
    <message>
        <source>See instar --help.</source>
        <translation>Veja instar --help.</translation>
    </message>
    <message>
        <source>--size takes WIDTHxHEIGHT, each from {0} to {1}, not {2}. It also takes {3}.</source>
        <translation>--size espera LARGURAxALTURA, cada uma de {0} a {1}, e não {2}. Também aceita {3}.</translation>
    </message>
    <message>
        <source>--text-size takes a number of points from {0} to {1}, not {2}.</source>
        <translation>--text-size espera um número de pontos de {0} a {1}, e não {2}.</translation>
    </message>
    <message>
        <source>This model has no source of chance, so it has no plot {0}.</source>
        <translation>Este modelo não tem fonte de acaso, por isso não tem o gráfico {0}.</translation>
    </message>
    <message>
        <source>A cobweb needs a model of one stage.</source>
        <translation>Um diagrama de teia exige um modelo de um só estágio.</translation>
    </message>
    <message>
        <source>--log has no effect on the plot {0}.</source>
        <translation>--log não tem efeito no gráfico {0}.</translation>
    </message>
    <message>
        <source>--plot: This model has no plot {0}. Its plots are {1}.</source>
        <translation>--plot: Este modelo não tem o gráfico {0}. Seus gráficos são {1}.</translation>
    </message>
    <message>
        <source>-o: The name {0} must end in .png, .svg or .pdf.</source>
        <translation>-o: O nome {0} deve terminar em .png, .svg ou .pdf.</translation>
    </message>
    <message>
        <source>COUNT must be a whole number from 1 to {0}.</source>
        <translation>QUANTOS deve ser um número inteiro de 1 a {0}.</translation>
    </message>
    <message>
        <source>--vary: Only one parameter can be varied at a time.</source>
        <translation>--vary: Só se pode variar um parâmetro por vez.</translation>
    </message>
    <message>
        <source>--vary takes NAME=FROM:TO:COUNT, not {0}.</source>
        <translation>--vary espera NOME=DE:ATÉ:QUANTOS, e não {0}.</translation>
    </message>
    <message>
        <source>λ, R0 and the equilibrium are those of the weighted mean matrix.</source>
        <translation>λ, R0 e o equilíbrio são os da matriz média ponderada.</translation>
    </message>
    <message>
        <source>A row is empty where a rate or an amount is impossible or has no value.</source>
        <translation>Uma linha fica vazia onde uma taxa ou quantidade é impossível ou não tem valor.</translation>
    </message>
    <message>
        <source>The window needs a display, and there is none. The commands in instar --help work without one.</source>
        <translation>A janela precisa de um ambiente gráfico, e não há nenhum. Os comandos de instar --help funcionam sem ele.</translation>
    </message>
    <message>
        <source>The window could not be opened on Wayland. Install Qt&apos;s Wayland plugin (the package qt6-wayland), or start Xwayland.</source>
        <translation>Não foi possível abrir a janela no Wayland. Instale o plugin Wayland do Qt (o pacote qt6-wayland) ou inicie o Xwayland.</translation>
    </message>
    <message>
        <source>The window could not be opened on the display {0}. Check DISPLAY, and that you may use it.</source>
        <translation>Não foi possível abrir a janela no display {0}. Verifique DISPLAY e se tem permissão para usá-lo.</translation>
    </message>
    <message>
        <source>The window could not be opened, because Qt could not start its platform plugin. Check QT_QPA_PLATFORM, and that the plugin is installed.</source>
        <translation>Não foi possível abrir a janela, porque o Qt não conseguiu iniciar seu plugin de plataforma. Verifique QT_QPA_PLATFORM e se o plugin está instalado.</translation>
    </message>
    <message>
        <source>The commands in instar --help work without a display.</source>
        <translation>Os comandos de instar --help funcionam sem ambiente gráfico.</translation>
    </message>
    <message>
        <source>{0}; {1}</source>
        <extracomment>Two items of a list, some of which have decimal commas.</extracomment>
        <translation>{0}; {1}</translation>
    </message>
    <message>
        <source>In the mean matrix: {0}</source>
        <translation>Na matriz média: {0}</translation>
    </message>
    <message>
        <source>survival</source>
        <translation>sobrevivência</translation>
    </message>
    <message>
        <source>fecundity</source>
        <translation>fecundidade</translation>
    </message>
    <message>
        <source>There is no stage or group {0}.</source>
        <translation>Não existe o estágio nem o grupo {0}.</translation>
    </message>
    <message>
        <source>The quota of {0} from {1} cannot be met at step {2}, when that group holds {3}.</source>
        <translation>A cota de {0} em {1} não pode ser cumprida no passo {2}, quando esse grupo tem {3}.</translation>
    </message>
    <message>
        <source>{0} up to {1}</source>
        <translation>{0} até {1}</translation>
    </message>
    <message>
        <source>{0} without a bound</source>
        <translation>{0} sem limite</translation>
    </message>
    <message>
        <source>no observations</source>
        <translation>sem observações</translation>
    </message>
    <message>
        <source>other observations</source>
        <translation>outras observações</translation>
    </message>
    <message>
        <source>A formula uses the group {0}, which would then be empty. Change that formula first.</source>
        <translation>Uma fórmula usa o grupo {0}, que ficaria vazio. Altere primeiro essa fórmula.</translation>
    </message>
    <message>
        <source>A group needs a name.</source>
        <translation>Um grupo precisa de um nome.</translation>
    </message>
    <message>
        <source>The group {0} needs at least one stage.</source>
        <translation>O grupo {0} precisa de pelo menos um estágio.</translation>
    </message>
    <message>
        <source>The group {0} lists {1} twice.</source>
        <translation>O grupo {0} lista {1} duas vezes.</translation>
    </message>
    <message>
        <source>The limit is {0} groups, and this model has {1}.</source>
        <translation>O limite é de {0} grupos, e este modelo tem {1}.</translation>
    </message>
    <message>
        <source>Rates depend on proportions, which this method cannot allow for.</source>
        <translation>As taxas dependem das proporções, o que este método não leva em conta.</translation>
    </message>
    <message>
        <source>Rates depend on proportions, and the run has no one mix of stages that it returns to after a push.</source>
        <translation>As taxas dependem das proporções, e a simulação não tem uma estrutura única à qual volte após uma perturbação.</translation>
    </message>
    <message>
        <source>Rates depend on proportions, so no one matrix says how a start is forgotten.</source>
        <translation>As taxas dependem das proporções, por isso nenhuma matriz diz sozinha como o estado inicial é esquecido.</translation>
    </message>
    <message>
        <source>λ is for each step. A cell&apos;s contributions are added up over the seasons, and its rates are averaged.</source>
        <translation>λ é por passo. As contribuições de uma célula são somadas nas estações, e suas taxas são médias.</translation>
    </message>
    <message>
        <source>Rates depend on proportions, and are compared at those which each run reaches.</source>
        <translation>As taxas dependem das proporções, e são comparadas naquelas que cada simulação alcança.</translation>
    </message>
    <message>
        <source>There are too many stages and seasons to compare cell by cell.</source>
        <translation>Há estágios e estações demais para comparar célula a célula.</translation>
    </message>
    <message>
        <source>There are too many stages and seasons to follow a whole life through them.</source>
        <translation>Há estágios e estações demais para acompanhar uma vida inteira.</translation>
    </message>
    <message>
        <source>The rates differ from season to season, so no one life table holds them.</source>
        <translation>As taxas mudam de uma estação para outra, por isso não cabem em uma só tabela de vida.</translation>
    </message>
    <message>
        <source>The product of the seasons&apos; matrices is beyond the range of numbers.</source>
        <translation>O produto das matrizes das estações excede o intervalo numérico.</translation>
    </message>
    <message>
        <source>Nobody is here, so the population stays at 0.</source>
        <translation>Não há indivíduos, por isso a população fica em 0.</translation>
    </message>
    <message>
        <source>It cycles every {0} and never settles.</source>
        <translation>Tem ciclos de {0} e nunca estabiliza.</translation>
    </message>
    <message>
        <source>In the long run it neither grows nor shrinks.</source>
        <translation>A longo prazo, não cresce nem diminui.</translation>
    </message>
    <message>
        <source>It repeats itself every {0}, between {1} and {2}.</source>
        <translation>Repete-se a cada {0}, entre {1} e {2}.</translation>
    </message>
    <message>
        <source>It swings between about {0} and {1}, and runs that start close together draw apart.</source>
        <translation>Oscila entre cerca de {0} e {1}, e trajetórias vizinhas se afastam.</translation>
    </message>
    <message>
        <source>It swings between about {0} and {1}, and has not repeated itself by step {2}.</source>
        <translation>Oscila entre cerca de {0} e {1}, sem se repetir até o passo {2}.</translation>
    </message>
    <message>
        <source>A rate or an amount becomes impossible at about step {0}.</source>
        <translation>Uma taxa ou uma quantidade fica impossível perto do passo {0}.</translation>
    </message>
    <message>
        <source>The rates change with time, so λ holds only for the first step&apos;s matrix.</source>
        <translation>As taxas mudam com o tempo, por isso λ só vale para a matriz do primeiro passo.</translation>
    </message>
    <message>
        <source>An action changes with time, and λ leaves it out.</source>
        <translation>Uma ação muda com o tempo, e λ não a inclui.</translation>
    </message>
    <message>
        <source>The run is not known to have settled by step {0}.</source>
        <translation>Não se sabe se a simulação estabilizou até o passo {0}.</translation>
    </message>
    <message>
        <source>From a start just above {0} it would die out.</source>
        <translation>Partindo de pouco mais de {0}, ela se extinguiria.</translation>
    </message>
    <message>
        <source>From a start just below {0} it would die out.</source>
        <translation>Partindo de pouco menos de {0}, ela se extinguiria.</translation>
    </message>
    <message>
        <source>From a start just above {0} it would keep growing.</source>
        <translation>Partindo de pouco mais de {0}, cresceria sem parar.</translation>
    </message>
    <message>
        <source>From a start just below {0} it would keep growing.</source>
        <translation>Partindo de pouco menos de {0}, cresceria sem parar.</translation>
    </message>
    <message>
        <source>From a start just above {0} it would settle at {1}.</source>
        <translation>Partindo de pouco mais de {0}, estabilizaria em {1}.</translation>
    </message>
    <message>
        <source>From a start just below {0} it would settle at {1}.</source>
        <translation>Partindo de pouco menos de {0}, estabilizaria em {1}.</translation>
    </message>
    <message>
        <source>From a start just above {0} it would keep swinging.</source>
        <translation>Partindo de pouco mais de {0}, oscilaria sem parar.</translation>
    </message>
    <message>
        <source>From a start just below {0} it would keep swinging.</source>
        <translation>Partindo de pouco menos de {0}, oscilaria sem parar.</translation>
    </message>
    <message>
        <source>Waves come every {0}, and never fade.</source>
        <translation>Há ondas a cada {0}, que nunca somem.</translation>
    </message>
    <message>
        <source>In the long run it grows {0}% per cycle, and doubles every {1}.</source>
        <translation>A longo prazo, cresce {0}% por ciclo e dobra a cada {1}.</translation>
    </message>
    <message>
        <source>In the long run it shrinks {0}% per cycle, and halves every {1}.</source>
        <translation>A longo prazo, diminui {0}% por ciclo e cai à metade a cada {1}.</translation>
    </message>
    <message>
        <source>In the long run it grows {0}% per step, and doubles every {1}.</source>
        <translation>A longo prazo, cresce {0}% por passo e dobra a cada {1}.</translation>
    </message>
    <message>
        <source>In the long run it shrinks {0}% per step, and halves every {1}.</source>
        <translation>A longo prazo, diminui {0}% por passo e cai à metade a cada {1}.</translation>
    </message>
    <message>
        <source>It fades away from this start.</source>
        <translation>Com este estado inicial, desaparece aos poucos.</translation>
    </message>
    <message>
        <source>Nobody is left by step {0}.</source>
        <translation>Não resta nenhum indivíduo no passo {0}.</translation>
    </message>
    <message>
        <source>In the end nobody is left: from this start no life cycle closes.</source>
        <translation>No fim não resta nenhum indivíduo: com este estado inicial, nenhum ciclo de vida se fecha.</translation>
    </message>
    <message>
        <source>It keeps growing, but ever more slowly in proportion.</source>
        <translation>Cresce sem parar, mas cada vez mais devagar em proporção.</translation>
    </message>
    <message>
        <source>Crowding never stops its growth.</source>
        <translation>O adensamento nunca detém seu crescimento.</translation>
    </message>
    <message>
        <source>It grows without limit, at no steady rate.</source>
        <translation>Cresce sem limite, a uma taxa que não é constante.</translation>
    </message>
    <message>
        <source>The equilibrium, N* = {0}, is unstable.</source>
        <translation>O equilíbrio, N* = {0}, é instável.</translation>
    </message>
    <message>
        <source>Every cycle then starts {1} with {0}, and goes between {2} and {3}.</source>
        <translation>Cada ciclo começa então com {0} ({1}), e vai de {2} a {3}.</translation>
    </message>
    <message>
        <source>That yields {0} a step.</source>
        <translation>Isso rende {0} por passo.</translation>
    </message>
    <message>
        <source>It would not return there after a push.</source>
        <translation>Não voltaria para lá após uma perturbação.</translation>
    </message>
    <message>
        <source>The releases then make up for all that is lost.</source>
        <translation>As solturas compensam então todas as perdas.</translation>
    </message>
    <message>
        <source>Gains and losses then balance.</source>
        <translation>Ganhos e perdas então se equilibram.</translation>
    </message>
    <message>
        <source>Fecundity is then {0}* = {1}, and λ = 1.</source>
        <translation>A fecundidade é então {0}* = {1}, e λ = 1.</translation>
    </message>
    <message>
        <source>Fecundity is then down to {0}%, and λ = 1.</source>
        <translation>A fecundidade cai então a {0}%, e λ = 1.</translation>
    </message>
    <message>
        <source>Holds steady</source>
        <translation>Mantém-se</translation>
    </message>
    <message>
        <source>Settles on a cycle</source>
        <translation>Estabiliza em um ciclo</translation>
    </message>
    <message>
        <source>Settles at N* = {0}</source>
        <translation>Estabiliza em N* = {0}</translation>
    </message>
    <message>
        <source>Chaotic</source>
        <translation>Caótica</translation>
    </message>
    <message>
        <source>Nowhere in this range does the run keep up a steady yield.</source>
        <translation>Em nenhum ponto deste intervalo a simulação mantém um rendimento constante.</translation>
    </message>
    <message>
        <source>Runs differ by chance: instar simulate says where they go.</source>
        <translation>As simulações diferem por acaso: instar simulate diz para onde vão.</translation>
    </message>
    <message>
        <source>{0}, in the long run</source>
        <translation>{0}, a longo prazo</translation>
    </message>
    <message>
        <source>Rates depend on proportions: λ and all that follows from it are at those which the run reaches.</source>
        <translation>As taxas dependem das proporções: λ e tudo o que dele decorre valem para aquelas que a simulação alcança.</translation>
    </message>
    <message>
        <source>The environments come in turn: λ is the root of a whole cycle&apos;s, and what is given by stage is for the start of the first season.</source>
        <translation>Os ambientes se sucedem: λ é a raiz do de um ciclo inteiro, e os valores por estágio são os do início da primeira estação.</translation>
    </message>
    <message>
        <source>Rates vary by chance: λ and all that follows from it describe the mean of the matrices. A typical run grows at another rate, which instar simulate gives.</source>
        <translation>As taxas variam ao acaso: λ e tudo o que dele decorre descrevem a média das matrizes. Uma simulação típica cresce a outra taxa, dada por instar simulate.</translation>
    </message>
    <message>
        <source>The table holds the product of the seasons, for a whole cycle from the first.</source>
        <translation>A tabela contém o produto das estações, para um ciclo inteiro a partir da primeira.</translation>
    </message>
    <message>
        <source>age at first breeding</source>
        <translation>idade da primeira reprodução</translation>
    </message>
    <message>
        <source>survival to that age</source>
        <translation>sobrevivência até essa idade</translation>
    </message>
    <message>
        <source>other equilibria</source>
        <translation>outros equilíbrios</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>ciclo</translation>
    </message>
    <message>
        <source>seasons</source>
        <translation>estações</translation>
    </message>
    <message>
        <source>tipping point</source>
        <translation>ponto crítico</translation>
    </message>
    <message>
        <source>length</source>
        <translation>duração</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nome</translation>
    </message>
    <message>
        <source>The yield is the long-run mean of the runs.</source>
        <translation>O rendimento é a média de longo prazo das simulações.</translation>
    </message>
    <message>
        <source>λ and the yield are for each step, and the equilibrium is at the start of the first season.</source>
        <translation>λ e o rendimento são por passo, e o equilíbrio é o do início da primeira estação.</translation>
    </message>
    <message>
        <source>Rates depend on proportions that do not settle, so λ is the mean growth of the run.</source>
        <translation>As taxas dependem de proporções que não estabilizam, por isso λ é o crescimento médio da simulação.</translation>
    </message>
    <message>
        <source>The start is below the threshold, so the risk is counted from step {0}, when released individuals can first count.</source>
        <translation>A abundância inicial está abaixo do limiar, por isso o risco é contado desde o passo {0}, o primeiro em que os indivíduos soltos podem contar.</translation>
    </message>
    <message>
        <source>No stage breeds at low density.</source>
        <translation>Nenhum estágio se reproduz em baixa densidade.</translation>
    </message>
    <message>
        <source>A stage&apos;s place is two numbers from 0 to 1, across and down, as in [0.2, 0.5].</source>
        <translation>O lugar de um estágio são dois números de 0 a 1, na horizontal e na vertical, como em [0.2, 0.5].</translation>
    </message>
    <message>
        <source>An action is on one stage or group, or on all stages, but not both.</source>
        <translation>Uma ação vale para um estágio ou grupo, ou para todos os estágios, mas não para ambos.</translation>
    </message>
    <message>
        <source>a ceiling</source>
        <translation>um teto</translation>
    </message>
    <message>
        <source>an Allee effect</source>
        <translation>um efeito Allee</translation>
    </message>
    <message>
        <source>{0} by {1}</source>
        <translation>{0} por {1}</translation>
    </message>
    <message>
        <source>crowding cuts births</source>
        <translation>o adensamento reduz os nascimentos</translation>
    </message>
    <message>
        <source>crowding cuts the survival of {0}</source>
        <translation>o adensamento reduz a sobrevivência de {0}</translation>
    </message>
    <message>
        <source>Group{0}</source>
        <extracomment>One word, since formulas use it.</extracomment>
        <translation>Grupo{0}</translation>
    </message>
    <message>
        <source>Allee effect: halved at</source>
        <translation>Efeito Allee: metade em</translation>
    </message>
    <message>
        <source>all stages</source>
        <translation>todos os estágios</translation>
    </message>
    <message>
        <source>A new slider, {0}</source>
        <translation>Um novo controle, {0}</translation>
    </message>
    <message>
        <source>Its count, {0}</source>
        <translation>Sua abundância, {0}</translation>
    </message>
    <message>
        <source>{0} is a stage. In a formula its count is {1}.</source>
        <translation>{0} é um estágio. Em uma fórmula, sua abundância é {1}.</translation>
    </message>
    <message>
        <source>It settles at no value.</source>
        <translation>Nenhum valor a estabiliza.</translation>
    </message>
    <message>
        <source>It dies out at every value.</source>
        <translation>Ela se extingue com qualquer valor.</translation>
    </message>
    <message>
        <source>This text is about the model as it was before</source>
        <translation>Este texto descreve o modelo como era antes</translation>
    </message>
    <message>
        <source>This text is about the model with {0}</source>
        <translation>Este texto descreve o modelo com {0}</translation>
    </message>
    <message>
        <source>{0}, in this mix of stages,</source>
        <translation>{0}, com esta estrutura de estágios,</translation>
    </message>
    <message>
        <source>the risk</source>
        <translation>risco</translation>
    </message>
    <message>
        <source>λ per step</source>
        <translation>λ por passo</translation>
    </message>
    <message>
        <source>{0} of the mean matrix</source>
        <translation>{0} da matriz média</translation>
    </message>
    <message>
        <source>{0} above {1}</source>
        <translation>{0} acima de {1}</translation>
    </message>
    <message>
        <source>{0} below {1}</source>
        <translation>{0} abaixo de {1}</translation>
    </message>
    <message>
        <source>{0} within {1} of {2}</source>
        <translation>{0} a menos de {1} de {2}</translation>
    </message>
    <message>
        <source>{0}, by changing only {1}</source>
        <translation>{0}, alterando apenas {1}</translation>
    </message>
    <message>
        <source>Something else has been changed too.</source>
        <translation>Outra coisa também foi alterada.</translation>
    </message>
    <message>
        <source>It has no value now.</source>
        <translation>Por ora não tem valor.</translation>
    </message>
    <message>
        <source>It is now {0}.</source>
        <translation>Valor atual: {0}.</translation>
    </message>
    <message>
        <source>The step meets this goal as it stands. Move a slider away first.</source>
        <translation>A etapa já atinge esta meta. Mova antes um controle.</translation>
    </message>
    <message>
        <source>The free sliders can reach this goal.</source>
        <translation>Os controles livres permitem atingi-la.</translation>
    </message>
    <message>
        <source>The free sliders cannot reach this goal: the nearest found is {0}.</source>
        <translation>Os controles livres não permitem atingir esta meta: o valor mais próximo encontrado é {0}.</translation>
    </message>
    <message>
        <source>No setting of the free sliders that was tried meets this goal.</source>
        <translation>Nenhuma das combinações testadas dos controles livres atinge esta meta.</translation>
    </message>
    <message>
        <source>It is not an Instar file.</source>
        <translation>Não é um arquivo do Instar.</translation>
    </message>
    <message>
        <source>The goal of step {0} cannot be worked out. {1}</source>
        <translation>A meta da etapa {0} não pode ser avaliada. {1}</translation>
    </message>
    <message>
        <source>It is not a worksheet: none of its steps asks a question.</source>
        <translation>Não é um roteiro: nenhuma etapa faz uma pergunta.</translation>
    </message>
    <message>
        <source>Its questions are not those of the others.</source>
        <translation>Suas perguntas não são as dos outros.</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>ARQUIVO</translation>
    </message>
    <message>
        <source>The column of {0} is all 0: they leave no trace, so nothing can tell how many there were. The matrix has no inverse.</source>
        <translation>A coluna de {0} só tem 0: esse estágio não deixa vestígio, e nada permite saber quantos havia. A matriz não tem inversa.</translation>
    </message>
    <message>
        <source>The row of {0} is all 0, so the new counts say too little to give the old ones. The matrix has no inverse.</source>
        <translation>A linha de {0} só tem 0: as novas abundâncias não bastam para achar as antigas. A matriz não tem inversa.</translation>
    </message>
    <message>
        <source>The determinant is 0, to within rounding: different populations lead to the same counts a step later. The matrix has no inverse.</source>
        <translation>O determinante é 0, a menos de arredondamento: populações diferentes levam às mesmas abundâncias no passo seguinte. A matriz não tem inversa.</translation>
    </message>
    <message>
        <source>Rounding would leave too little of its coefficients.</source>
        <translation>Os erros de arredondamento tornariam seus coeficientes imprecisos demais.</translation>
    </message>
    <message>
        <source>Its entries sum to 0, so no scale makes that 1.</source>
        <translation>Suas componentes somam 0; nenhum fator leva essa soma a 1.</translation>
    </message>
    <message>
        <source>the survival factor</source>
        <translation>o fator de sobrevivência</translation>
    </message>
    <message>
        <source>the fecundity factor</source>
        <translation>o fator de fecundidade</translation>
    </message>
    <message>
        <source>Ask for the saved worksheet as well as its PDF.</source>
        <translation>Peça o roteiro salvo, além do PDF.</translation>
    </message>
    <message>
        <source>The run starts from the numbers alive at each age (nx).</source>
        <translation>A simulação parte do número de vivos em cada idade (nx).</translation>
    </message>
    <message>
        <source>Exponential model</source>
        <translation>Modelo exponencial</translation>
    </message>
    <message>
        <source>Rate of increase</source>
        <translation>Taxa de crescimento</translation>
    </message>
    <message>
        <source>Births and deaths</source>
        <translation>Nascimentos e mortes</translation>
    </message>
    <message>
        <source>Births per head</source>
        <translation>Nascimentos por indivíduo</translation>
    </message>
    <message>
        <source>Share that die</source>
        <translation>Fração que morre</translation>
    </message>
    <message>
        <source>Birth rate</source>
        <translation>Taxa de natalidade</translation>
    </message>
    <message>
        <source>Death rate</source>
        <translation>Taxa de mortalidade</translation>
    </message>
    <message>
        <source>The times are too close together, or too far apart, to work with. Use another unit.</source>
        <translation>Os tempos estão próximos demais, ou distantes demais, para o cálculo. Use outra unidade.</translation>
    </message>
    <message>
        <source>The counts show growth.</source>
        <translation>As contagens mostram crescimento.</translation>
    </message>
    <message>
        <source>The counts show decline.</source>
        <translation>As contagens mostram declínio.</translation>
    </message>
    <message>
        <source>The counts cannot tell growth from decline.</source>
        <translation>As contagens não distinguem crescimento de declínio.</translation>
    </message>
    <message>
        <source>One law fits exactly: {0}.</source>
        <translation>Uma lei se ajusta exatamente: {0}.</translation>
    </message>
    <message>
        <source>The counts cannot tell whether crowding acts: that takes at least 5 single steps, and there are {0}.</source>
        <translation>As contagens não dizem se o adensamento atua: são precisos ao menos 5 passos simples, e há {0}.</translation>
    </message>
    <message>
        <source>The counts support growth without crowding: no law with crowding earns its extra parameters.</source>
        <translation>As contagens apoiam o crescimento sem adensamento: nenhuma outra lei justifica os seus parâmetros a mais.</translation>
    </message>
    <message>
        <source>The counts cannot tell whether crowding acts: laws with and without it fit about as well.</source>
        <translation>As contagens não dizem se o adensamento atua: com ou sem ele, as leis se ajustam quase igualmente bem.</translation>
    </message>
    <message>
        <source>The counts support crowding, as {0} has it.</source>
        <translation>As contagens apoiam o adensamento, segundo a lei {0}.</translation>
    </message>
    <message>
        <source>The counts support crowding. {0} fits best, but they cannot tell it from {1}.</source>
        <translation>As contagens apoiam o adensamento. {0} se ajusta melhor, mas não se distingue de {1}.</translation>
    </message>
    <message>
        <source>Errors of counting mimic crowding: a count that is too high seems to be followed by a fall.</source>
        <translation>Erros de contagem imitam o adensamento: uma contagem alta demais parece seguida de queda.</translation>
    </message>
    <message>
        <source>There is more than one count at {0}. Correct the time, use the mean of such counts, or add them up.</source>
        <translation>Há mais de uma contagem em {0}. Corrija o tempo, use a média dessas contagens, ou some-as.</translation>
    </message>
    <message>
        <source>The count at {0} is {1}, and cannot be negative. Correct it, or leave it out.</source>
        <translation>A contagem em {0} é {1}, e não pode ser negativa. Corrija-a, ou deixe-a de fora.</translation>
    </message>
    <message>
        <source>The count at {0} is 0, which has no logarithm. Leave out the zeros, or add 1 to every count, which understates how much small counts vary.</source>
        <translation>A contagem em {0} é 0, que não tem logaritmo. Deixe os zeros de fora, ou some 1 a cada contagem, o que subestima a variação das contagens pequenas.</translation>
    </message>
    <message>
        <source>It takes at least 3 counts to tell how growth varies, and the number in use is {0}. Add more, or take in any that are left out.</source>
        <translation>São precisas ao menos 3 contagens para medir a variação do crescimento, e o número em uso é {0}. Inclua mais, ou retome as que ficaram de fora.</translation>
    </message>
    <message>
        <source>Mean log growth</source>
        <translation>Crescimento log médio</translation>
    </message>
    <message>
        <source>Shape of crowding</source>
        <translation>Forma do adensamento</translation>
    </message>
    <message>
        <source>There are too few single steps to fit this law.</source>
        <translation>Há poucos passos simples para ajustar esta lei.</translation>
    </message>
    <message>
        <source>Spread of good and bad steps</source>
        <translation>Desvio padrão do crescimento</translation>
    </message>
    <message>
        <source>Luck of a step, on average</source>
        <translation>Acaso médio de um passo</translation>
    </message>
    <message>
        <source>Growth does not fall as the count rises, so there is no K.</source>
        <translation>O crescimento não cai quando a abundância sobe, e por isso não há K.</translation>
    </message>
    <message>
        <source>The population declines even when it is rare, so there is no K.</source>
        <translation>A população declina mesmo quando rara, e por isso não há K.</translation>
    </message>
    <message>
        <source>The counts do not settle K.</source>
        <translation>As contagens não determinam K.</translation>
    </message>
    <message>
        <source>Judging this law takes at least {0} single steps.</source>
        <translation>Avaliar esta lei exige ao menos {0} passos simples.</translation>
    </message>
    <message>
        <source>It fits exactly.</source>
        <translation>O ajuste é exato.</translation>
    </message>
    <message>
        <source>No crowding</source>
        <translation>Exponencial</translation>
    </message>
    <message>
        <source>Theta-logistic</source>
        <translation>Teta-logístico</translation>
    </message>
    <message>
        <source>λ has an interval only for the sample&apos;s own matrix: not with seasons, environments that have cells of their own, or rates that use proportions.</source>
        <translation>λ só tem intervalo para a matriz da própria amostra: não com estações, ambientes com células próprias, ou taxas que usam proporções.</translation>
    </message>
    <message>
        <source>No rate of the matrix comes from the sample any more.</source>
        <translation>Nenhuma taxa da matriz vem mais da amostra.</translation>
    </message>
    <message>
        <source>The whole interval lies above 1, so growth is clear.</source>
        <translation>Todo o intervalo fica acima de 1: o crescimento é claro.</translation>
    </message>
    <message>
        <source>The whole interval lies below 1, so decline is clear.</source>
        <translation>Todo o intervalo fica abaixo de 1: o declínio é claro.</translation>
    </message>
    <message>
        <source>The sample cannot tell decline from growth.</source>
        <translation>A amostra não distingue declínio de crescimento.</translation>
    </message>
    <message>
        <source>The model has nothing named {0} to observe.</source>
        <translation>O modelo não tem nada chamado {0} para observar.</translation>
    </message>
    <message>
        <source>The rates come from the fates, so {0} cannot be given too. Remove one of the two.</source>
        <translation>As taxas vêm dos destinos, e por isso {0} não pode ser dado também. Remova um dos dois.</translation>
    </message>
    <message>
        <source>A count of individuals is a whole number from 1 to {0}.</source>
        <translation>Um número de indivíduos é um inteiro de 1 a {0}.</translation>
    </message>
    <message>
        <source>Give the offspring of each individual, or one number for them all, from 0 up.</source>
        <translation>Dê a prole de cada indivíduo, ou um só número para todos, a partir de 0.</translation>
    </message>
    <message>
        <source>The start is held, and that matters: with it free, the fit is closer and {0} is {1}, not {2}.</source>
        <translation>O estado inicial está fixo, e isso importa: se ficar livre, o ajuste melhora e {0} é {1}, e não {2}.</translation>
    </message>
    <message>
        <source>Free other parameters or the starting values, or change the model.</source>
        <translation>Libere outros parâmetros ou os valores iniciais, ou mude o modelo.</translation>
    </message>
    <message>
        <source>Where {0} is not known, the mean of that stage was used. Individuals: {1}.</source>
        <translation>Onde {0} é desconhecido, foi usada a média do estágio. Indivíduos: {1}.</translation>
    </message>
    <message>
        <source>No column of numbers is headed {0}.</source>
        <translation>Nenhuma coluna de números tem o título {0}.</translation>
    </message>
    <message>
        <source>No column was taken to tell of offspring.</source>
        <translation>Nenhuma coluna foi usada para a prole.</translation>
    </message>
    <message>
        <source>Offspring were worked out from {0}.</source>
        <translation>A prole foi calculada a partir de {0}.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>In {0} nobody has any {1}, so the {2} recruits that followed have no parents, and were left out.</source>
        <translation>Em {0} ninguém tem {1}; os {2} recrutas seguintes não têm progenitores, e ficaram de fora.</translation>
    </message>
    <message>
        <source>{0} recruits were shared among the parents by {1}.</source>
        <translation>{0} recrutas foram repartidos entre os progenitores segundo {1}.</translation>
    </message>
    <message>
        <source>The table does not say how many recruits there were. They were taken to be {0}, as many as it has in {1}, and shared among the parents by {2}.</source>
        <translation>A tabela não diz quantos recrutas houve. Foram supostos {0}, tantos quantos há em {1}, e repartidos entre os progenitores segundo {2}.</translation>
    </message>
    <message>
        <source>The {0} who are new in {1} were taken as the recruits, and shared among the parents of the step before by {2}.</source>
        <translation>Os {0} novos em {1} foram interpretados como os recrutas, e repartidos entre os progenitores do passo anterior segundo {2}.</translation>
    </message>
    <message>
        <source>A year whose recruits are not known gets the mean yield of the others.</source>
        <translation>Um ano cujos recrutas são desconhecidos recebe o rendimento médio dos outros.</translation>
    </message>
    <message>
        <source>Individuals who are first seen in a later stage were not counted as offspring: {0}.</source>
        <translation>Os indivíduos vistos pela primeira vez num estágio posterior não foram contados como prole: {0}.</translation>
    </message>
    <message>
        <source>No column of this table can share out recruits.</source>
        <translation>Nenhuma coluna desta tabela permite repartir recrutas.</translation>
    </message>
    <message>
        <source>These are counts of individuals and their fates, with no offspring, so λ is that of survival alone. Add a row or column headed offspring, or type the fecundities into the matrix.</source>
        <translation>São números de indivíduos e os seus destinos, sem prole, e por isso λ reflete só a sobrevivência. Inclua uma linha ou coluna prole, ou digite as fecundidades na matriz.</translation>
    </message>
    <message>
        <source>{0} was taken to show each parent&apos;s share of the offspring.</source>
        <translation>{0} foi interpretado como a parte de cada progenitor na prole.</translation>
    </message>
    <message>
        <source>{0} was taken to count offspring that are alive at the next census.</source>
        <translation>{0} foi interpretado como o número de filhos vivos no censo seguinte.</translation>
    </message>
    <message>
        <source>It counts offspring</source>
        <translation>Ela conta a prole</translation>
    </message>
    <message>
        <source>It shares out a total</source>
        <translation>Ela reparte um total</translation>
    </message>
    <message>
        <source>Offspring were taken to begin in {0}.</source>
        <translation>Supôs-se que a prole começa em {0}.</translation>
    </message>
    <message>
        <source>Environments need the fates of at least two years, and the table has one.</source>
        <translation>Ambientes exigem os destinos de ao menos dois anos, e a tabela tem um.</translation>
    </message>
    <message>
        <source>Each of the {0} years is an equally likely environment. A stage that a year lacks has the pooled rates.</source>
        <translation>Cada um dos {0} anos é um ambiente igualmente provável. Um estágio ausente num ano fica com as taxas do conjunto.</translation>
    </message>
    <message>
        <source>The fates of {0} years were pooled.</source>
        <translation>Os destinos de {0} anos foram reunidos.</translation>
    </message>
    <message>
        <source>Only the fates from {0} were used.</source>
        <translation>Só os destinos de {0} foram usados.</translation>
    </message>
    <message>
        <source>Pool the years</source>
        <translation>Reunir os anos</translation>
    </message>
    <message>
        <source>Each year is an environment</source>
        <translation>Cada ano é um ambiente</translation>
    </message>
    <message>
        <source>Only {0}</source>
        <translation>Só {0}</translation>
    </message>
    <message>
        <source>Individuals with no known fate were taken to have died: {0}.</source>
        <translation>Os indivíduos de destino desconhecido foram contados como mortos: {0}.</translation>
    </message>
    <message>
        <source>Individuals with no known fate were left out: {0}.</source>
        <translation>Os indivíduos de destino desconhecido ficaram de fora: {0}.</translation>
    </message>
    <message>
        <source>They died</source>
        <translation>Morreram</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Deixá-los de fora</translation>
    </message>
    <message>
        <source>Nobody in the sample dies. If a fate stands for death, write it as dead.</source>
        <translation>Ninguém morre na amostra. Se um destino indica morte, escreva morto.</translation>
    </message>
    <message>
        <source>Individuals who were missed at one census and found later were left out for those steps: {0}. If they lay dormant, record that as a stage.</source>
        <translation>Os indivíduos não vistos num censo e achados depois ficaram de fora nesses passos: {0}. Se estavam dormentes, registre isso como um estágio.</translation>
    </message>
    <message>
        <source>No individual has a known fate.</source>
        <translation>Nenhum indivíduo tem destino conhecido.</translation>
    </message>
    <message>
        <source>The limit is {0} individuals in a sample.</source>
        <translation>O limite é de {0} indivíduos numa amostra.</translation>
    </message>
    <message>
        <source>Offspring are known only by stage, so the interval of λ leaves out how they vary among parents.</source>
        <translation>A prole só é conhecida por estágio, e por isso o intervalo de λ ignora a sua variação entre progenitores.</translation>
    </message>
    <message>
        <source>This looks like a table of fates, but no individual is followed from one census to the next.</source>
        <translation>Parece uma tabela de destinos, mas nenhum indivíduo é acompanhado de um censo ao seguinte.</translation>
    </message>
    <message>
        <source>Line {0} is not like the other rows, and was left out.</source>
        <translation>A linha {0} não é como as outras, e ficou de fora.</translation>
    </message>
    <message>
        <source>It has {0} cells, but there are {1} headings.</source>
        <translation>Ela tem {0} células, mas há {1} títulos.</translation>
    </message>
    <message>
        <source>The limit is {0} stages in a table of fates, and {1} has more. If it holds sizes, sort them into classes first.</source>
        <translation>O limite é de {0} estágios numa tabela de destinos, e {1} tem mais. Se são tamanhos, separe-os antes em classes.</translation>
    </message>
    <message>
        <source>The limit is {0} years in a table of fates.</source>
        <translation>O limite é de {0} anos numa tabela de destinos.</translation>
    </message>
    <message>
        <source>{0} must hold whole numbers of individuals, and this is {1}.</source>
        <translation>{0} deve ter números inteiros de indivíduos, e aqui tem {1}.</translation>
    </message>
    <message>
        <source>Its year is missing.</source>
        <translation>Falta o seu ano.</translation>
    </message>
    <message>
        <source>Each row needs its individual, and its year as a number.</source>
        <translation>Cada linha precisa do seu indivíduo, e do seu ano como número.</translation>
    </message>
    <message>
        <source>From {0} to {1} is more than one step, so those fates were left out.</source>
        <translation>De {0} a {1} há mais de um passo, e esses destinos ficaram de fora.</translation>
    </message>
    <message>
        <source>This individual is alive here, but dead in line {0}.</source>
        <translation>Este indivíduo está vivo aqui, mas morto na linha {0}.</translation>
    </message>
    <message>
        <source>With its deaths this looks like counts of individuals, but from {0} to {1} it has {2}. Give whole numbers, or give rates and no deaths.</source>
        <translation>Com as suas mortes, a tabela parece contar indivíduos, mas de {0} para {1} tem {2}. Dê números inteiros, ou taxas sem as mortes.</translation>
    </message>
    <message>
        <source>A table of counts of individuals needs from 1 to {0} stages with someone in them.</source>
        <translation>Uma tabela de números de indivíduos precisa ter de 1 a {0} estágios ocupados.</translation>
    </message>
    <message>
        <source>The first column is headed {0}, so this looks like observations and not a matrix. For the counts of one population, use instar counts. If it is a life table, head its columns age, lx (or nx for counts of survivors) and mx (or total offspring).</source>
        <translation>A primeira coluna tem o título {0}, e por isso parecem observações, e não uma matriz. Para as contagens de uma população, use instar counts. Se for uma tabela de vida, dê às colunas os títulos idade, lx (ou nx para o número de sobreviventes) e mx (ou prole total).</translation>
    </message>
    <message>
        <source>This is not a table of fates, so the options for fates do not apply.</source>
        <translation>Esta não é uma tabela de destinos, e as opções de destinos não se aplicam.</translation>
    </message>
    <message>
        <source>sheet {0}</source>
        <translation>planilha {0}</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Nothing in the model is named {0}, so those rows were left out.</source>
        <translation>Nada no modelo se chama {0}, e essas linhas ficaram de fora.</translation>
    </message>
    <message>
        <source>Observations need a row of headings: time, and the names of what was observed.</source>
        <translation>As observações precisam de uma linha de títulos: o tempo, e os nomes do que foi observado.</translation>
    </message>
    <message>
        <source>No heading with values under it names one thing in the model.</source>
        <translation>Nenhum título com valores abaixo designa um só elemento do modelo.</translation>
    </message>
    <message numerus="yes">
        <source>Nothing in the model was matched to {1}, so they were left out.</source>
        <extracomment>For one: Nothing in the model was matched to {1}, so it was left out.</extracomment>
        <translation>
            <numerusform>Nada no modelo corresponde a {1}, que ficou de fora.</numerusform>
            <numerusform>Nada no modelo corresponde a {1}, que ficaram de fora.</numerusform>
        </translation>
    </message>
    <message>
        <source>The table has several columns that could be the counts.</source>
        <translation>Várias colunas da tabela poderiam ser as contagens.</translation>
    </message>
    <message>
        <source>The limit is {1} million cells in a table, and {0} stages in a matrix. This table is larger.</source>
        <translation>O limite, em milhões de células por tabela, é {1}, e o de uma matriz é {0} estágios. Esta tabela é maior.</translation>
    </message>
    <message>
        <source>The number of recruits cannot be negative.</source>
        <translation>O número de recrutas não pode ser negativo.</translation>
    </message>
    <message>
        <source>--recruits gives another number.</source>
        <translation>--recruits dá outro número.</translation>
    </message>
    <message>
        <source>That entry is 0, so no scale makes it 1.</source>
        <translation>Essa componente é 0, e nenhuma escala a torna 1.</translation>
    </message>
    <message>
        <source>No individuals were followed from {0}. Its rates are unknown, and stand at 0 until you type them.</source>
        <translation>Nenhum indivíduo foi acompanhado a partir de {0}. As suas taxas são desconhecidas, e ficam em 0 até que você as digite.</translation>
    </message>
    <message>
        <source>The sample has a stage that the model lacks, or too many offspring to add up.</source>
        <translation>A amostra tem um estágio que falta ao modelo, ou prole demais para somar.</translation>
    </message>
    <message>
        <source>The observations of {0} match nothing in the model.</source>
        <translation>As observações de {0} não correspondem a nada no modelo.</translation>
    </message>
    <message>
        <source>{0} to {1} (95%).</source>
        <translation>{0} a {1} (95%).</translation>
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
        <translation>AICc = {0}, peso {1}</translation>
    </message>
    <message>
        <source>{0}: {1}.</source>
        <translation>{0}: {1}.</translation>
    </message>
    <message>
        <source>{0}: The counts do not settle its parameters, which are at the edge of their range.</source>
        <translation>{0}: as contagens não determinam os seus parâmetros, que estão no limite do seu intervalo.</translation>
    </message>
    <message>
        <source>{0} is the chance of falling from {1} to {2} within {3}, by the diffusion formula (95%: {4} to {5}).</source>
        <translation>{0} é a probabilidade de cair de {1} para {2} em {3}, pela fórmula de difusão (95%: {4} a {5}).</translation>
    </message>
    <message>
        <source>The laws are fitted to single steps only. Steps of other lengths, of which there are {0}, count towards μ and σ² alone.</source>
        <translation>As leis são ajustadas só aos passos simples. Os passos de outra duração, que são {0}, contam apenas para μ e σ².</translation>
    </message>
    <message>
        <source>starts held</source>
        <translation>valores iniciais fixos</translation>
    </message>
    <message>
        <source>lambda interval</source>
        <translation>intervalo de lambda</translation>
    </message>
    <message>
        <source>mu interval</source>
        <translation>intervalo de mu</translation>
    </message>
    <message>
        <source>sigma2 interval</source>
        <translation>intervalo de sigma2</translation>
    </message>
    <message>
        <source>verdict</source>
        <translation>conclusão</translation>
    </message>
    <message>
        <source>fits</source>
        <translation>ajustes</translation>
    </message>
    <message>
        <source>extinction</source>
        <translation>extinção</translation>
    </message>
    <message>
        <source>This is a model, but not one of a single stage with counts.</source>
        <translation>Este é um modelo, mas não de um só estágio com contagens.</translation>
    </message>
    <message>
        <source>The model has no sample of fates.</source>
        <translation>O modelo não tem amostra de destinos.</translation>
    </message>
    <message>
        <source>There is no count at {0}.</source>
        <translation>Não há contagem em {0}.</translation>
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
        <translation>Para as contagens de uma população ao longo do tempo:
  instar counts DATA [--threshold X] [--steps N] [--json]
                                       μ, σ², o risco de extinção, e quatro leis de crescimento comparadas
  --time COLUMN  --column COLUMN       onde estão os tempos e as contagens
  --leave-out TIME                     uma contagem; pode ser repetida
  --leave-out-step TIME                o crescimento dessa contagem à seguinte
  --zeros leave-out|add-one
  --repeats mean|sum                   para várias contagens num mesmo tempo
Para uma tabela de destinos, que abre como uma matriz:
  --years pooled|environments|YEAR
  --missing dead|left-out              os indivíduos de destino desconhecido
  --offspring-column NAME|none
  --offspring per-head|total           essa coluna conta a prole, ou reparte um total
  --recruits N                         esse total
  --born-as STAGE  --dead CODE|none

</translation>
    </message>
    <message>
        <source>Plots of matrices:   overview counts proportions growth life-cycle eigenvalues
                     sensitivity elasticity structure what-if
                     chance runs extinction final-sizes transients cobweb observed sample fit
Plots of equations:  overview time phase equilibria what-if fit

</source>
        <translation>Gráficos de matrizes:  overview counts proportions growth life-cycle eigenvalues
                       sensitivity elasticity structure what-if
                       chance runs extinction final-sizes transients cobweb observed sample fit
Gráficos de equações:  overview time phase equilibria what-if fit

</translation>
    </message>
    <message>
        <source>Most of the time lies in one gap, from {0} to {1}, and μ is spread over it. Check that those times are right.</source>
        <translation>A maior parte do tempo fica numa só lacuna, de {0} a {1}, e μ se dilui nela. Confira esses tempos.</translation>
    </message>
    <message>
        <source>Some rates are missing, so λ says little of the real population.</source>
        <translation>Faltam algumas taxas, e λ diz pouco da população real.</translation>
    </message>
    <message>
        <source>{0} hardly occurs, but was taken as a stage.</source>
        <translation>{0} quase não ocorre, mas foi interpretado como um estágio.</translation>
    </message>
    <message>
        <source>{0} was taken to mean death.</source>
        <translation>{0} foi interpretado como morte.</translation>
    </message>
    <message>
        <source>No fate was taken to mean death.</source>
        <translation>Nenhum destino foi interpretado como morte.</translation>
    </message>
    <message>
        <source>{0} means death</source>
        <translation>{0} indica morte</translation>
    </message>
    <message>
        <source>They are all stages</source>
        <translation>São todos estágios</translation>
    </message>
    <message>
        <source>Its stage is missing, as in most rows. Write the stage in every row.</source>
        <translation>Falta o seu estágio, como na maioria das linhas. Escreva o estágio em cada linha.</translation>
    </message>
    <message>
        <source>Rows with a fate and no stage were taken as newcomers: {0}.</source>
        <translation>As linhas com destino e sem estágio foram interpretadas como novos indivíduos: {0}.</translation>
    </message>
    <message>
        <source>{0} does not say which stage an individual reached. Give that stage as its fate.</source>
        <translation>{0} não diz a que estágio o indivíduo chegou. Dê esse estágio como destino.</translation>
    </message>
    <message>
        <source>{0} was already recorded at {1}, in line {2}. Keep one row for each census. If these are two individuals, give them different names, or add a column headed plot.</source>
        <translation>{0} já foi registrado em {1}, na linha {2}. Mantenha uma linha por censo. Se são dois indivíduos, dê-lhes nomes diferentes, ou inclua uma coluna parcela.</translation>
    </message>
    <message>
        <source>{0} was taken to be for one individual of each stage.</source>
        <translation>{0} foi interpretado como valendo para um indivíduo de cada estágio.</translation>
    </message>
    <message>
        <source>{0} was taken to be for all the individuals of each stage. If it is for one, head it fecundity.</source>
        <translation>{0} foi interpretado como valendo para todos os indivíduos de cada estágio. Se for para um só, dê-lhe o título fecundidade.</translation>
    </message>
    <message>
        <source>Numbers such as {0} were read as {1}.</source>
        <translation>Números como {0} foram lidos como {1}.</translation>
    </message>
    <message>
        <source>{0} holds logarithms. Give the counts themselves.</source>
        <translation>{0} contém logaritmos. Dê as próprias contagens.</translation>
    </message>
    <message>
        <source>A variable has &quot;next&quot; if the time has discrete = true, and otherwise &quot;rate&quot;.</source>
        <translation>Uma variável tem &quot;next&quot; se o tempo tem discrete = true, e senão &quot;rate&quot;.</translation>
    </message>
    <message>
        <source>Here {0} gives {1}, so it cannot have another left side.</source>
        <translation>Aqui {0} dá {1}, e por isso não pode ter outro lado esquerdo.</translation>
    </message>
    <message>
        <source>{0} is a lag, which cannot be fitted. Try each of its whole values in turn.</source>
        <translation>{0} é uma defasagem, que não pode ser ajustada. Experimente os seus valores inteiros um a um.</translation>
    </message>
    <message>
        <source>{0} is not known yet when a step is worked out. Write its formula in its place.</source>
        <translation>{0} ainda não é conhecido quando um passo é calculado. Escreva a sua fórmula no lugar.</translation>
    </message>
    <message>
        <source>The formulas are kept. Their new sliders start at {0}: set them to your own values.</source>
        <translation>As fórmulas são mantidas. Os novos controles começam em {0}: dê a eles os seus valores.</translation>
    </message>
    <message>
        <source>{0} (own λ {1})</source>
        <translation>{0} (λ próprio {1})</translation>
    </message>
    <message numerus="yes">
        <source>Sources: {1}.</source>
        <extracomment>For one: Source: {1}.</extracomment>
        <translation>
            <numerusform>Fonte: {1}.</numerusform>
            <numerusform>Fontes: {1}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sinks: {1}.</source>
        <extracomment>For one: Sink: {1}.</extracomment>
        <translation>
            <numerusform>Sumidouro: {1}.</numerusform>
            <numerusform>Sumidouros: {1}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Neither source nor sink: {0}.</source>
        <translation>Nem fonte nem sumidouro: {0}.</translation>
    </message>
    <message>
        <source>Discrete time goes in whole steps, so {0} cannot be a time.</source>
        <translation>O tempo discreto avança em passos inteiros, e {0} não pode ser um instante.</translation>
    </message>
    <message>
        <source>A pulse cannot use a lag. Make an output of it, and use that.</source>
        <translation>Um pulso não pode usar uma defasagem. Crie uma saída com ela, e use essa saída.</translation>
    </message>
    <message>
        <source>Only a variable can have a lag, and {0} is not one. Add it as a variable first, or to multiply, put * before the bracket.</source>
        <translation>Só uma variável pode ter defasagem, e {0} não é uma. Adicione-a primeiro como variável ou, para multiplicar, ponha * antes do parêntese.</translation>
    </message>
    <message>
        <source>A lag is one whole number or one slider, as in {0}(t - 2).</source>
        <translation>Uma defasagem é um só número inteiro ou um só controle, como em {0}(t - 2).</translation>
    </message>
    <message>
        <source>The limit is {0} variables and steps of lag together, with {1} for a lag that is a slider, and this model has {2}.</source>
        <translation>O limite é de {0} variáveis e passos de defasagem ao todo, contando {1} para a defasagem que é um controle, e este modelo tem {2}.</translation>
    </message>
    <message>
        <source>A lag is a whole number of steps from 0 to {0}, so {1} cannot be one.</source>
        <translation>Uma defasagem é um número inteiro de passos, de 0 a {0}, e {1} não serve.</translation>
    </message>
    <message>
        <source>{0} needs discrete time.</source>
        <translation>{0} exige tempo discreto.</translation>
    </message>
    <message>
        <source>In discrete time {0} cannot be a name, since it reads as a time.</source>
        <translation>Em tempo discreto, {0} não pode ser um nome, pois é lido como um instante.</translation>
    </message>
    <message>
        <source>discrete time</source>
        <translation>tempo discreto</translation>
    </message>
    <message>
        <source>continuous time</source>
        <translation>tempo contínuo</translation>
    </message>
    <message>
        <source>Patch{0}</source>
        <extracomment>One word, since formulas use it.</extracomment>
        <translation>Mancha{0}</translation>
    </message>
    <message>
        <source>To add a patch, every stage must be in one patch, and each patch must have as many.</source>
        <translation>Para adicionar uma mancha, cada estágio deve estar em uma só mancha, e todas devem ter o mesmo número deles.</translation>
    </message>
    <message>
        <source>The limit is {0} patches.</source>
        <translation>O limite é de {0} manchas.</translation>
    </message>
    <message>
        <source>Dispersal</source>
        <translation>Dispersão</translation>
    </message>
    <message>
        <source>Births in {0}</source>
        <translation>Nascimentos em {0}</translation>
    </message>
    <message>
        <source>With N(t) on the left, each time on the right must be earlier, as N(t - 1) is. Or put N(t+1) on the left.</source>
        <translation>Com N(t) à esquerda, cada instante à direita deve ser anterior, como N(t - 1). Ou ponha N(t+1) à esquerda.</translation>
    </message>
    <message>
        <source>The swings grow wider and wider.</source>
        <translation>As oscilações ficam cada vez maiores.</translation>
    </message>
    <message>
        <source>The run never repeats, and nearby runs draw apart: the Lyapunov exponent is {0}.</source>
        <translation>A simulação nunca se repete, e simulações vizinhas se afastam: o expoente de Lyapunov é {0}.</translation>
    </message>
    <message>
        <source>The run keeps swinging, with peaks about {0} apart, and has not repeated exactly by t = {1}.</source>
        <translation>A simulação continua oscilando, com cerca de {0} entre os picos, e não se repetiu exatamente até t = {1}.</translation>
    </message>
    <message>
        <source>Swings grow</source>
        <translation>Oscilações crescentes</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: {1} has no next value. Look for a division by zero, or a root or logarithm of a negative number.</source>
        <translation>A simulação para em t = {0}: {1} não tem próximo valor. Procure uma divisão por zero, ou uma raiz ou logaritmo de número negativo.</translation>
    </message>
    <message>
        <source>The run stops at t = {0}: {1} becomes too large to compute.</source>
        <translation>A simulação para em t = {0}: {1} fica grande demais para ser calculado.</translation>
    </message>
    <message>
        <source>At {0} = {1}, a cycle of two steps begins or ends.</source>
        <translation>Em {0} = {1}, um ciclo de dois passos começa ou termina.</translation>
    </message>
    <message>
        <source>Eigenvalues are factors for each step: a push fades if every modulus is below 1.</source>
        <translation>Os autovalores são fatores por passo: um desvio se desfaz se todos os módulos são menores que 1.</translation>
    </message>
    <message>
        <source>patches</source>
        <translation>manchas</translation>
    </message>
    <message>
        <source>The swings grow wider and wider, until a number is too small or too large to compute.</source>
        <translation>As oscilações ficam cada vez maiores, até que um número seja pequeno ou grande demais para ser calculado.</translation>
    </message>
    <message>
        <source>One species</source>
        <translation>Uma espécie</translation>
    </message>
    <message>
        <source>Ages and stages</source>
        <translation>Idades e estágios</translation>
    </message>
    <message>
        <source>Field data</source>
        <translation>Dados de campo</translation>
    </message>
    <message>
        <source>Chance and extinction</source>
        <translation>Acaso e extinção</translation>
    </message>
    <message>
        <source>Conservation and harvesting</source>
        <translation>Conservação e extração</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>Manchas e metapopulações</translation>
    </message>
    <message>
        <source>Enemies and competitors</source>
        <translation>Inimigos e competidores</translation>
    </message>
    <message>
        <source>Disease</source>
        <translation>Doenças</translation>
    </message>
    <message>
        <source>Cells and molecules</source>
        <translation>Células e moléculas</translation>
    </message>
    <message>
        <source>Worksheets</source>
        <translation>Roteiros</translation>
    </message>
    <message>
        <source>{0} environments ({1})</source>
        <translation>{0} ambientes ({1})</translation>
    </message>
    <message>
        <source>The code makes no matrix or table.</source>
        <translation>O código não constrói nenhuma matriz nem tabela.</translation>
    </message>
    <message>
        <source>The counts that the code projects are not known.</source>
        <translation>As contagens que o código projeta não são conhecidas.</translation>
    </message>
    <message>
        <source>The starting counts are those that the code projects.</source>
        <translation>As contagens iniciais são as que o código projeta.</translation>
    </message>
    <message>
        <source>cell {0}, line {1}</source>
        <translation>célula {0}, linha {1}</translation>
    </message>
    <message>
        <source>Cell {0}, line {1}: {2}</source>
        <translation>Célula {0}, linha {1}: {2}</translation>
    </message>
    <message>
        <source>Line {0}: The notebook is damaged or cut short here.</source>
        <translation>Linha {0}: O notebook está danificado ou cortado neste ponto.</translation>
    </message>
    <message>
        <source>The notebook has no list of cells. Open it in Jupyter and save it again.</source>
        <translation>O notebook não tem uma lista de células. Abra-o no Jupyter e salve-o de novo.</translation>
    </message>
    <message>
        <source>Line {0}: The limit is {1} levels of brackets, operators and blocks.</source>
        <translation>Linha {0}: O limite é de {1} níveis de parênteses, operadores e blocos.</translation>
    </message>
    <message>
        <source>The limit is {0} numbers in a script, and this one holds more.</source>
        <translation>O limite é de {0} números em um script, e este contém mais.</translation>
    </message>
    <message>
        <source>The script stops here.</source>
        <translation>O script para aqui.</translation>
    </message>
    <message>
        <source>So the matrix at {0} is not known.</source>
        <translation>Por isso a matriz ({0}) não é conhecida.</translation>
    </message>
    <message>
        <source>So the matrix {0} is not known.</source>
        <translation>Por isso a matriz {0} não é conhecida.</translation>
    </message>
    <message>
        <source>Print it, and paste what is printed.</source>
        <translation>Imprima-a no console e cole o resultado.</translation>
    </message>
    <message>
        <source>This value was taken from what the code printed, to the digits shown there.</source>
        <translation>Este valor veio do que o código imprimiu, só com as casas decimais ali mostradas.</translation>
    </message>
    <message>
        <source>The vectors {0} and {1} do not make a table, since they are not equally long.</source>
        <translation>Os vetores {0} e {1} não formam uma tabela, pois não têm o mesmo comprimento.</translation>
    </message>
    <message>
        <source>A bracket or a quotation mark is never closed.</source>
        <translation>Há um parêntese, um colchete ou aspas que nunca se fecham.</translation>
    </message>
    <message>
        <source>The limit is {0} names, numbers and signs in a script.</source>
        <translation>O limite é de {0} nomes, números e sinais em um script.</translation>
    </message>
    <message>
        <source>The limit is {0} steps in a script, and this one takes more.</source>
        <translation>O limite é de {0} operações em um script, e este exige mais.</translation>
    </message>
    <message>
        <source>{0} needs another file, and Instar opens none.</source>
        <translation>{0} precisa de outro arquivo, e o Instar não abre nenhum.</translation>
    </message>
    <message>
        <source>{0} is drawn at random.</source>
        <translation>{0} é sorteado.</translation>
    </message>
    <message>
        <source>No line before gives {0} a value.</source>
        <translation>Nenhuma linha anterior dá um valor a {0}.</translation>
    </message>
    <message>
        <source>Instar cannot read {0} as code.</source>
        <translation>O Instar não consegue ler {0} como código.</translation>
    </message>
    <message>
        <source>{0} asks for a part that is not there.</source>
        <translation>{0} pede um elemento que não existe.</translation>
    </message>
    <message>
        <source>The sizes do not fit in {0}.</source>
        <translation>As dimensões não são compatíveis em {0}.</translation>
    </message>
    <message>
        <source>{0} divides by 0.</source>
        <translation>{0} divide por 0.</translation>
    </message>
    <message>
        <source>{0} passes the limit of {1} numbers in one value, or {2} in a script.</source>
        <translation>{0} ultrapassa o limite de {1} números em um valor, ou de {2} em um script.</translation>
    </message>
    <message>
        <source>{0} passes the limit of {1} steps in one loop.</source>
        <translation>{0} ultrapassa o limite de {1} operações em um laço.</translation>
    </message>
    <message>
        <source>Instar does not run code, and cannot follow {0}.</source>
        <translation>O Instar não executa código e não consegue acompanhar {0}.</translation>
    </message>
    <message>
        <source>The rows are ages, but this is no matrix. A life table needs a column headed survival, px, lx, nx or qx, and one headed births, fecundity, mx or bx.</source>
        <translation>As linhas são idades, mas isto não é uma matriz. Uma tabela de vida precisa de uma coluna com o cabeçalho sobrevivência, px, lx, nx ou qx, e de outra com nascimentos, fecundidade, mx ou bx.</translation>
    </message>
    <message>
        <source>These matrices come in turn, as seasons: {0}.</source>
        <translation>Estas matrizes se alternam, como estações: {0}.</translation>
    </message>
    <message>
        <source>These matrices were taken as environments, with these chances: {0}.</source>
        <translation>Estas matrizes foram interpretadas como ambientes, com estas probabilidades: {0}.</translation>
    </message>
    <message>
        <source>The figures here are those of their mean.</source>
        <translation>Os números aqui são os da média delas.</translation>
    </message>
    <message>
        <source>--block {0} takes {1} instead.</source>
        <translation>--block {0} usa {1} em vez dela.</translation>
    </message>
    <message>
        <source>--environments takes them all, as environments.</source>
        <translation>--environments usa todas, como ambientes.</translation>
    </message>
    <message>
        <source>{0} names a rate in one matrix, and a slider for all rates in another.</source>
        <translation>{0} é o nome de uma taxa em uma matriz, e de um controle de todas as taxas em outra.</translation>
    </message>
    <message>
        <source>To compare two tables of one file, name both, as in --block 1,2.</source>
        <translation>Para comparar duas tabelas de um arquivo, indique as duas, como em --block 1,2.</translation>
    </message>
    <message>
        <source>{0}, table {1}</source>
        <translation>{0}, tabela {1}</translation>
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
        <translation>Uso:
  instar [MODELO]                        abre a janela
  instar --open ARQUIVO                  o mesmo, mostrando na janela qualquer problema com ARQUIVO
  instar examples                        lista os exemplos incluídos, com o id primeiro
  instar analyze MODELO [--json]         λ, a distribuição estável e mais; ou o desfecho e os equilíbrios
  instar run MODELO [--proportions]      a simulação, em CSV; com acaso, a primeira simulação da semente
  instar simulate MODELO [--json]        muitas simulações: média, dp e quantis do total, e o risco, em CSV
  instar compare ANTES DEPOIS [--json]   que células explicam a mudança em λ; --set altera DEPOIS
  instar compare ARQUIVO [--block 1,2]   o mesmo, para duas matrizes de um arquivo
  instar life-table MODELO [--json]      lx, mx e suas somas, R0, T e r, em CSV
  instar plot MODELO --plot NOME -o ARQUIVO [--log] [--size 1920x1080] [--text-size 18] [--dark]
                                         uma imagem: .png, .svg ou .pdf; --size também aceita slide, a4 ou letter,
                                         e --text-size é em pontos
  instar sweep MODELO --vary NOME=DE:ATÉ:QUANTOS
                                         λ ou os equilíbrios em função de um parâmetro, em CSV
  instar fit MODELO DADOS --free NOME,NOME [--json]
                                         ajusta parâmetros, ou valores iniciais de variáveis, a observações
  instar convert MODELO -o ARQUIVO       grava .instar, ou a matriz como .csv
  instar answers ARQUIVO...            as respostas dos roteiros devolvidos, ou de uma pasta deles, em CSV
  instar --help | --version

</translation>
    </message>
    <message>
        <source>None of the LaTeX matrices here is a life cycle in numbers.</source>
        <translation>Nenhuma destas matrizes LaTeX é um ciclo de vida em números.</translation>
    </message>
    <message>
        <source>Of the LaTeX matrices here, only this one is a life cycle in numbers: {0}.</source>
        <translation>Destas matrizes LaTeX, só esta é um ciclo de vida em números: {0}.</translation>
    </message>
    <message>
        <source>The matrix changes as this loop goes round. This is the one of its first turn.</source>
        <translation>A matriz muda a cada volta deste laço. Esta é a da primeira volta.</translation>
    </message>
    <message>
        <source>This loop uses another matrix at each turn. This is the one from before it.</source>
        <translation>Este laço usa outra matriz a cada volta. Esta é a de antes do laço.</translation>
    </message>
    <message>
        <source>At each step the code does more to the counts than multiply them by this matrix. That is not in the model.</source>
        <translation>A cada passo, o código faz mais do que multiplicar as contagens por esta matriz. Isso não está no modelo.</translation>
    </message>
    <message>
        <source>{0} goes round too often, and Instar follows only its first turns.</source>
        <translation>{0} dá voltas demais, e o Instar acompanha só as primeiras.</translation>
    </message>
    <message>
        <source>R vectors can be observations only if the times and the values each have a name and a line, as in time &lt;- c(0, 1, 2) and N &lt;- c(5, 9, 20).</source>
        <translation>Vetores do R só servem de observações se os tempos e os valores tiverem, cada um, um nome e uma linha, como em tempo &lt;- c(0, 1, 2) e N &lt;- c(5, 9, 20).</translation>
    </message>
</context>
<context>
    <name>DiagramEditor</name>
    <message>
        <source>change %1</source>
        <translation>alteração de %1</translation>
    </message>
    <message>
        <source>change a rate</source>
        <translation>alteração de uma taxa</translation>
    </message>
    <message>
        <source>add a stage</source>
        <translation>adição de um estágio</translation>
    </message>
    <message>
        <source>Name of the stage</source>
        <translation>Nome do estágio</translation>
    </message>
    <message>
        <source>rename a stage</source>
        <translation>troca do nome de um estágio</translation>
    </message>
    <message>
        <source>move a stage</source>
        <translation>deslocamento de um estágio</translation>
    </message>
    <message>
        <source>add an arrow</source>
        <translation>adição de uma seta</translation>
    </message>
    <message>
        <source>Rate of the arrow</source>
        <translation>Taxa da seta</translation>
    </message>
    <message>
        <source>Number or formula</source>
        <translation>Número ou fórmula</translation>
    </message>
    <message>
        <source>delete an arrow</source>
        <translation>exclusão de uma seta</translation>
    </message>
    <message>
        <source>delete a stage</source>
        <translation>exclusão de um estágio</translation>
    </message>
    <message>
        <source>Type its rate</source>
        <translation>Digitar sua taxa</translation>
    </message>
    <message>
        <source>Make it births</source>
        <translation>Tornar nascimentos</translation>
    </message>
    <message>
        <source>Make it survival</source>
        <translation>Tornar sobrevivência</translation>
    </message>
    <message>
        <source>change the kind of rate</source>
        <translation>alteração do tipo de taxa</translation>
    </message>
    <message>
        <source>Make a slider</source>
        <translation>Criar um controle</translation>
    </message>
    <message>
        <source>add a slider</source>
        <translation>adição de um controle</translation>
    </message>
    <message>
        <source>Delete the arrow</source>
        <translation>Excluir a seta</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renomear</translation>
    </message>
    <message>
        <source>Draw an arrow to</source>
        <translation>Traçar uma seta até</translation>
    </message>
    <message>
        <source>Make a group of the selected stages</source>
        <translation>Agrupar os estágios selecionados</translation>
    </message>
    <message>
        <source>add a group</source>
        <translation>adição de um grupo</translation>
    </message>
    <message>
        <source>Delete the stage</source>
        <translation>Excluir o estágio</translation>
    </message>
    <message>
        <source>Delete the stages</source>
        <translation>Excluir os estágios</translation>
    </message>
    <message>
        <source>Add a stage</source>
        <translation>Adicionar um estágio</translation>
    </message>
</context>
<context>
    <name>Example allee</name>
    <message>
        <source>Too few to recover</source>
        <extracomment>title</extracomment>
        <translation>Poucos demais para se recuperar</translation>
    </message>
    <message>
        <source>With an Allee effect, a population below its tipping point dies out. Above the threshold A it grows to its carrying capacity K.</source>
        <extracomment>notes</extracomment>
        <translation>Com efeito Allee, uma população abaixo do ponto crítico se extingue. Acima do limiar A, ela cresce até a capacidade de suporte K.</translation>
    </message>
    <message>
        <source>A strong Allee effect, as in Courchamp, Clutton-Brock and Grenfell 1999, Trends in Ecology and Evolution 14: 405-410. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Um efeito Allee forte, como em Courchamp, Clutton-Brock e Grenfell 1999, Trends in Ecology and Evolution 14: 405-410. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Harvest rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de extração</translation>
    </message>
    <message>
        <source>Threshold</source>
        <extracomment>parameters label</extracomment>
        <translation>Limiar</translation>
    </message>
    <message>
        <source>Carrying capacity</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacidade de suporte</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de crescimento</translation>
    </message>
    <message>
        <source>Population</source>
        <extracomment>variables label</extracomment>
        <translation>População</translation>
    </message>
    <message>
        <source>The tipping point</source>
        <extracomment>lesson_title</extracomment>
        <translation>O ponto crítico</translation>
    </message>
    <message>
        <source>When mates are hard to find, a small population shrinks. This one starts just above its tipping point of 20, and grows to 100.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Quando é difícil achar parceiros, uma população pequena diminui. Esta começa logo acima do seu ponto crítico de 20, e cresce até 100.</translation>
    </message>
    <message>
        <source>Start just below it, and the same rates lead to extinction. Drag the start across the tipping point.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Comece logo abaixo dele, e as mesmas taxas levam à extinção. Arraste o início para um lado e outro do ponto crítico.</translation>
    </message>
    <message>
        <source>A harvest lowers the safe level and raises the tipping point. At a rate of 0.16 they meet, and a population of 60 collapses with no warning.</source>
        <extracomment>lesson caption</extracomment>
        <translation>A extração baixa o nível seguro e eleva o ponto crítico. Com a taxa de 0,16 eles se encontram, e uma população de 60 entra em colapso sem aviso.</translation>
    </message>
</context>
<context>
    <name>Example annual-plant</name>
    <message>
        <source>Annual plant</source>
        <extracomment>title</extracomment>
        <translation>Planta anual</translation>
    </message>
    <message>
        <source>Seasons that would each end a population make it grow when they take turns. Seeds sprout in spring or wait in the soil; plants set seed in autumn and die.</source>
        <extracomment>notes</extracomment>
        <translation>Estações que, sozinhas, extinguiriam uma população fazem-na crescer quando se alternam. As sementes germinam na primavera ou esperam no solo; as plantas dão sementes no outono e morrem.</translation>
    </message>
    <message>
        <source>A made-up plant with illustrative values</source>
        <extracomment>source</extracomment>
        <translation>Uma planta inventada, com valores ilustrativos</translation>
    </message>
    <message>
        <source>Seeds that sprout</source>
        <extracomment>parameters label</extracomment>
        <translation>Sementes que germinam</translation>
    </message>
    <message>
        <source>Seedling survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Sobrev. das plântulas</translation>
    </message>
    <message>
        <source>Survival in the soil</source>
        <extracomment>parameters label</extracomment>
        <translation>Sobrevivência no solo</translation>
    </message>
    <message>
        <source>Seeds per plant</source>
        <extracomment>parameters label</extracomment>
        <translation>Sementes por planta</translation>
    </message>
    <message>
        <source>Seeds</source>
        <extracomment>stages name</extracomment>
        <translation>Sementes</translation>
    </message>
    <message>
        <source>Plants</source>
        <extracomment>stages name</extracomment>
        <translation>Plantas</translation>
    </message>
    <message>
        <source>A year of two seasons</source>
        <extracomment>lesson_title</extracomment>
        <translation>Um ano de duas estações</translation>
    </message>
    <message>
        <source>Spring</source>
        <extracomment>environments name</extracomment>
        <translation>Primavera</translation>
    </message>
    <message>
        <source>Autumn</source>
        <extracomment>environments name</extracomment>
        <translation>Outono</translation>
    </message>
    <message>
        <source>Each season has its own matrix. In spring, 100 seeds become 15 plants, and 40 seeds that wait in the soil. The rest die.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Cada estação tem sua matriz. Na primavera, 100 sementes viram 15 plantas e 40 sementes que esperam no solo. As demais morrem.</translation>
    </message>
    <message>
        <source>In autumn each plant leaves 10 seeds and dies. On its own, spring&apos;s matrix has λ = 0.4 and autumn&apos;s has 0.8. What happens when they take turns?</source>
        <extracomment>lesson caption</extracomment>
        <translation>No outono, cada planta deixa 10 sementes e morre. Sozinha, a matriz da primavera tem λ = 0,4, e a do outono, 0,8. O que acontece quando elas se alternam?</translation>
    </message>
    <message>
        <source>Growth: 100 seeds become 182 in a year.</source>
        <extracomment>view answer</extracomment>
        <translation>Há crescimento: 100 sementes viram 182 em um ano.</translation>
    </message>
    <message>
        <source>The total falls each spring and leaps each autumn. The product of the matrices gives its growth: 1.82 a year, or 1.349 a step. Their mean, with λ = 0.982, would foretell decline.</source>
        <extracomment>lesson caption</extracomment>
        <translation>O total cai a cada primavera e salta a cada outono. O produto das matrizes dá o crescimento: 1,82 por ano, ou 1,349 por passo. A média delas, com λ = 0,982, preveria um declínio.</translation>
    </message>
    <message>
        <source>Now no plant sets seed. The soil still carries 32% of the seeds from each year to the next. Drag g to 1, so that all sprout, and a single failed year is the end.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agora nenhuma planta dá sementes. O solo ainda guarda 32% das sementes de um ano para o outro. Arraste g para 1, para que todas germinem, e um só ano perdido é o fim.</translation>
    </message>
    <message>
        <source>The seeds are back, but crowding cuts their number: a = 0.01. The total settles on a yearly cycle, with 219 before each spring and 121 before each autumn.</source>
        <extracomment>lesson caption</extracomment>
        <translation>As sementes voltam, mas o adensamento reduz seu número: a = 0,01. O total se fixa num ciclo anual, com 219 antes de cada primavera e 121 antes de cada outono.</translation>
    </message>
</context>
<context>
    <name>Example antibodies</name>
    <message>
        <source>Antibodies after a vaccine</source>
        <extracomment>title</extracomment>
        <translation>Anticorpos após uma vacina</translation>
    </message>
    <message>
        <source>Antibodies fall quickly for a year or so, then slowly for decades. Three time scales lie behind the semi-log plot: weeks for the antibody itself, months for the short-lived plasma cells and decades for the long-lived ones. Only mu_L sets the final slope.</source>
        <extracomment>notes</extracomment>
        <translation>Os anticorpos caem depressa por cerca de um ano e, depois, devagar por décadas. Há três escalas de tempo por trás do gráfico semilog: semanas para o próprio anticorpo, meses para os plasmócitos de vida curta e décadas para os de vida longa. Só mu_L determina a inclinação final.</translation>
    </message>
    <message>
        <source>After Andraud et al. 2012, on hepatitis A. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Baseado em Andraud et al. 2012, sobre a hepatite A. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Short-lived cell deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalidade (vida curta)</translation>
    </message>
    <message>
        <source>Long-lived cell deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalidade (vida longa)</translation>
    </message>
    <message>
        <source>Antibody decay</source>
        <extracomment>parameters label</extracomment>
        <translation>Decaimento do anticorpo</translation>
    </message>
    <message>
        <source>Antibody per short-lived</source>
        <extracomment>parameters label</extracomment>
        <translation>Secreção (vida curta)</translation>
    </message>
    <message>
        <source>Antibody per long-lived</source>
        <extracomment>parameters label</extracomment>
        <translation>Secreção (vida longa)</translation>
    </message>
    <message>
        <source>Short-lived cells</source>
        <extracomment>variables label</extracomment>
        <translation>Células de vida curta</translation>
    </message>
    <message>
        <source>Long-lived cells</source>
        <extracomment>variables label</extracomment>
        <translation>Células de vida longa</translation>
    </message>
    <message>
        <source>Antibody</source>
        <extracomment>variables label</extracomment>
        <translation>Anticorpo</translation>
    </message>
</context>
<context>
    <name>Example blue-whale</name>
    <message>
        <source>Blue whale</source>
        <extracomment>title</extracomment>
        <translation>Baleia-azul</translation>
    </message>
    <message>
        <source>Growth is under 1% in two years. A small cut in survival is enough to turn it into decline.</source>
        <extracomment>notes</extracomment>
        <translation>O crescimento é de menos de 1% em dois anos. Basta uma pequena redução na sobrevivência para transformá-lo em declínio.</translation>
    </message>
    <message>
        <source>Classroom rates, said to be those of the 1930s. We do not know who estimated them, or from what data.</source>
        <extracomment>source</extracomment>
        <translation>Taxas de um exercício didático, tidas como as da década de 1930. Não sabemos quem as estimou, nem com que dados.</translation>
    </message>
</context>
<context>
    <name>Example bmal1</name>
    <message>
        <source>A clock gene</source>
        <extracomment>title</extracomment>
        <translation>Um gene-relógio</translation>
    </message>
    <message>
        <source>A protein that holds back its own messenger can keep time. At a = 3 the swings of BMAL1 die away. Strengthen the feedback to a = 8 and they go on for ever.</source>
        <extracomment>notes</extracomment>
        <translation>Uma proteína que reprime o próprio mensageiro pode marcar o tempo. Com a = 3, as oscilações de BMAL1 se dissipam. Reforce a retroalimentação para a = 8 e elas continuam para sempre.</translation>
    </message>
    <message>
        <source>After Das et al. 2018. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Baseado em Das et al. 2018. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>mRNA growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Aumento do mRNA</translation>
    </message>
    <message>
        <source>Feedback strength</source>
        <extracomment>parameters label</extracomment>
        <translation>Retroalimentação</translation>
    </message>
    <message>
        <source>Protein decay</source>
        <extracomment>parameters label</extracomment>
        <translation>Degradação da proteína</translation>
    </message>
    <message>
        <source>mRNA</source>
        <extracomment>variables label</extracomment>
        <translation>mRNA</translation>
    </message>
    <message>
        <source>Protein</source>
        <extracomment>variables label</extracomment>
        <translation>Proteína</translation>
    </message>
</context>
<context>
    <name>Example budworm</name>
    <message>
        <source>Spruce budworm</source>
        <extracomment>title</extracomment>
        <translation>Lagarta-do-abeto</translation>
    </message>
    <message>
        <source>Birds hold the budworm down until the forest can feed an outbreak. Raise K to 17 and a second stable state appears, far above the first: where the population ends now depends on where it starts. With r = 0.55, raising K past 23.2 sets off an outbreak that lasts until K is back below 13.2. With a = 0 there are no birds, and growth is logistic.</source>
        <extracomment>notes</extracomment>
        <translation>As aves contêm a lagarta até que a floresta possa alimentar um surto. Aumente K para 17 e surge um segundo estado estável, muito acima do primeiro: onde a população termina passa a depender de onde começa. Com r = 0,55, elevar K além de 23,2 desencadeia um surto que dura até K voltar a menos de 13,2. Com a = 0 não há aves, e o crescimento é logístico.</translation>
    </message>
    <message>
        <source>A classroom model: logistic growth, with predation that levels off. The values are not fitted to field data.</source>
        <extracomment>source</extracomment>
        <translation>Um modelo didático: crescimento logístico, com predação que satura. Os valores não foram ajustados a dados de campo.</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de crescimento</translation>
    </message>
    <message>
        <source>Carrying capacity</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacidade de suporte</translation>
    </message>
    <message>
        <source>Greatest predation</source>
        <extracomment>parameters label</extracomment>
        <translation>Predação máxima</translation>
    </message>
    <message>
        <source>Density at half predation</source>
        <extracomment>parameters label</extracomment>
        <translation>Densidade de meia predação</translation>
    </message>
    <message>
        <source>Budworms</source>
        <extracomment>variables label</extracomment>
        <translation>Lagartas</translation>
    </message>
    <message>
        <source>Predation</source>
        <extracomment>outputs label</extracomment>
        <translation>Predação</translation>
    </message>
    <message>
        <source>The budworm outbreak</source>
        <extracomment>lesson_title</extracomment>
        <translation>O surto de lagartas</translation>
    </message>
    <message>
        <source>With no birds, budworms grow logistically to what the forest can feed, K = 15.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Sem aves, as lagartas crescem logisticamente até o que a floresta pode alimentar, K = 15.</translation>
    </message>
    <message>
        <source>Birds eat more as budworms become common, but only up to a limit. Here that holds them at a low level: the one place where the rate falls through zero.</source>
        <extracomment>lesson caption</extracomment>
        <translation>As aves comem mais quando as lagartas ficam comuns, mas só até um limite. Aqui isso as mantém num nível baixo: o único ponto em que a taxa desce e cruza o zero.</translation>
    </message>
    <message>
        <source>The forest grows, and K passes 15.6. Two more equilibria appear. A start above the middle one now ends in an outbreak, and a start below it does not.</source>
        <extracomment>lesson caption</extracomment>
        <translation>A floresta cresce, e K passa de 15,6. Surgem mais dois equilíbrios. Uma população inicial acima do equilíbrio do meio agora termina em surto; abaixo dele, não.</translation>
    </message>
    <message>
        <source>With slightly faster growth, the low state vanishes at K = 23.2, and the outbreak cannot be avoided. To end it, K must fall all the way to 13.2. That lag is hysteresis.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Com crescimento um pouco mais rápido, o estado baixo desaparece em K = 23,2, e o surto é inevitável. Para encerrá-lo, K tem de cair até 13,2. Esse atraso é a histerese.</translation>
    </message>
</context>
<context>
    <name>Example child-care</name>
    <message>
        <source>Protected young</source>
        <extracomment>title</extracomment>
        <translation>Jovens protegidos</translation>
    </message>
    <message>
        <source>Keeping the young safe from predators calms the cycle. The young die at rate 1/2 and grow up at rate 1/2; only adults are eaten. Raise the birth rate and the adults settle where they did before, with more predators. Below birth = 1, everything dies out.</source>
        <extracomment>notes</extracomment>
        <translation>Manter os jovens a salvo dos predadores acalma o ciclo. Os jovens morrem à taxa de 1/2 e amadurecem à taxa de 1/2; só os adultos são comidos. Aumente a natalidade e os adultos se estabilizam onde estavam antes, com mais predadores. Abaixo de birth = 1, tudo se extingue.</translation>
    </message>
    <message>
        <source>A classroom model of prey with two stages, in scaled units.</source>
        <extracomment>source</extracomment>
        <translation>Um modelo didático de presas com dois estágios, em unidades adimensionais.</translation>
    </message>
    <message>
        <source>Birth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Natalidade</translation>
    </message>
    <message>
        <source>Young</source>
        <extracomment>variables label</extracomment>
        <translation>Jovens</translation>
    </message>
    <message>
        <source>Adults</source>
        <extracomment>variables label</extracomment>
        <translation>Adultos</translation>
    </message>
    <message>
        <source>Predators</source>
        <extracomment>variables label</extracomment>
        <translation>Predadores</translation>
    </message>
</context>
<context>
    <name>Example competition</name>
    <message>
        <source>Two competitors</source>
        <extracomment>title</extracomment>
        <translation>Dois competidores</translation>
    </message>
    <message>
        <source>The Lotka-Volterra competition equations. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>As equações de competição de Lotka-Volterra. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Growth rate of species 1</source>
        <extracomment>parameters label</extracomment>
        <translation>Crescimento da espécie 1</translation>
    </message>
    <message>
        <source>Growth rate of species 2</source>
        <extracomment>parameters label</extracomment>
        <translation>Crescimento da espécie 2</translation>
    </message>
    <message>
        <source>Capacity of species 1</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacidade da espécie 1</translation>
    </message>
    <message>
        <source>Capacity of species 2</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacidade da espécie 2</translation>
    </message>
    <message>
        <source>Effect of species 2 on 1</source>
        <extracomment>parameters label</extracomment>
        <translation>Efeito da espécie 2 na 1</translation>
    </message>
    <message>
        <source>Effect of species 1 on 2</source>
        <extracomment>parameters label</extracomment>
        <translation>Efeito da espécie 1 na 2</translation>
    </message>
    <message>
        <source>Species 1</source>
        <extracomment>variables label</extracomment>
        <translation>Espécie 1</translation>
    </message>
    <message>
        <source>Species 2</source>
        <extracomment>variables label</extracomment>
        <translation>Espécie 2</translation>
    </message>
    <message>
        <source>The outcomes of competition</source>
        <extracomment>lesson_title</extracomment>
        <translation>Os desfechos da competição</translation>
    </message>
    <message>
        <source>Each species crowds itself more than it crowds the other. The nullclines cross at a stable point, and the two coexist.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Cada espécie limita mais a si mesma do que à outra. As isóclinas se cruzam num ponto estável, e as duas coexistem.</translation>
    </message>
    <message>
        <source>Let species 1 press harder on species 2. The nullclines no longer cross, and species 1 wins from any start.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agora a espécie 1 pressiona mais a espécie 2. As isóclinas já não se cruzam, e a espécie 1 vence com qualquer estado inicial.</translation>
    </message>
    <message>
        <source>With both effects negative, each species helps the other. Both end above their own capacities: mutualism.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Com os dois efeitos negativos, cada espécie ajuda a outra. Ambas terminam acima da própria capacidade de suporte: mutualismo.</translation>
    </message>
    <message>
        <source>Two species coexist if each crowds itself more than it crowds the other. Set a21 = 1.2 and the first excludes the second; add a12 = 1.6 and the start decides which wins. With both at 0 they are neutral; one at 0 gives amensalism, or commensalism if the other is negative; both negative is mutualism.</source>
        <extracomment>notes</extracomment>
        <translation>Duas espécies coexistem se cada uma limita mais a si mesma do que à outra. Faça a21 = 1,2 e a primeira exclui a segunda; faça também a12 = 1,6 e o estado inicial decide qual vence. Com ambos em 0, são neutras; um só em 0 dá amensalismo, ou comensalismo se o outro for negativo; ambos negativos dão mutualismo.</translation>
    </message>
    <message>
        <source>Now each crowds the other more than itself. The crossing is a saddle, and the start decides which wins. Click in the plane to find the dividing line.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agora cada uma limita mais a outra do que a si mesma. O cruzamento é uma sela, e o estado inicial decide qual vence. Clique no plano para achar a separatriz.</translation>
    </message>
</context>
<context>
    <name>Example delayed-breeding</name>
    <message>
        <source>Delayed breeding</source>
        <extracomment>title</extracomment>
        <translation>Reprodução adiada</translation>
    </message>
    <message>
        <source>The same offspring as in Two ages, born a year later. R0 is unchanged, yet growth is slower.</source>
        <extracomment>notes</extracomment>
        <translation>A mesma prole de Duas idades, nascida um ano depois. R0 não muda, mas o crescimento é mais lento.</translation>
    </message>
    <message>
        <source>A classroom example with illustrative values</source>
        <extracomment>source</extracomment>
        <translation>Um exemplo didático com valores ilustrativos</translation>
    </message>
</context>
<context>
    <name>Example desert-tortoise</name>
    <message>
        <source>Desert tortoise</source>
        <extracomment>title</extracomment>
        <translation>Jabuti-do-deserto</translation>
    </message>
    <message>
        <source>A start with many adults booms for some years, although λ is below 1. The fertilities are the medium-high ones of four published estimates.</source>
        <extracomment>notes</extracomment>
        <translation>Uma população inicial com muitos adultos cresce muito por alguns anos, embora λ seja menor que 1. As fecundidades são as médio-altas, de quatro estimativas publicadas.</translation>
    </message>
    <message>
        <source>Doak, Kareiva &amp; Klepetka 1994, Table 5, as distributed with the R package popbio</source>
        <extracomment>source</extracomment>
        <translation>Doak, Kareiva &amp; Klepetka 1994, Tabela 5, conforme o pacote popbio do R</translation>
    </message>
    <message>
        <source>Fecundity of subadults</source>
        <extracomment>parameters label</extracomment>
        <translation>Fecundidade dos subadultos</translation>
    </message>
    <message>
        <source>Fecundity of adults 1</source>
        <extracomment>parameters label</extracomment>
        <translation>Fecundidade dos adultos 1</translation>
    </message>
    <message>
        <source>Fecundity of adults 2</source>
        <extracomment>parameters label</extracomment>
        <translation>Fecundidade dos adultos 2</translation>
    </message>
    <message>
        <source>Yearlings</source>
        <extracomment>stages name</extracomment>
        <translation>Filhotes</translation>
    </message>
    <message>
        <source>Juveniles 1</source>
        <extracomment>stages name</extracomment>
        <translation>Juvenis 1</translation>
    </message>
    <message>
        <source>Juveniles 2</source>
        <extracomment>stages name</extracomment>
        <translation>Juvenis 2</translation>
    </message>
    <message>
        <source>Immatures 1</source>
        <extracomment>stages name</extracomment>
        <translation>Imaturos 1</translation>
    </message>
    <message>
        <source>Immatures 2</source>
        <extracomment>stages name</extracomment>
        <translation>Imaturos 2</translation>
    </message>
    <message>
        <source>Subadults</source>
        <extracomment>stages name</extracomment>
        <translation>Subadultos</translation>
    </message>
    <message>
        <source>Adults 1</source>
        <extracomment>stages name</extracomment>
        <translation>Adultos 1</translation>
    </message>
    <message>
        <source>Adults 2</source>
        <extracomment>stages name</extracomment>
        <translation>Adultos 2</translation>
    </message>
    <message>
        <source>What happens first, and what made the difference</source>
        <extracomment>lesson_title</extracomment>
        <translation>O que vem primeiro e o que fez a diferença</translation>
    </message>
    <message>
        <source>λ is 0.958, a loss of 4% a year. We start with 54 tortoises, most of them adults. How many will there be in five years?</source>
        <extracomment>lesson caption</extracomment>
        <translation>λ é 0,958, uma perda de 4% ao ano. Começamos com 54 jabutis, na maioria adultos. Quantos haverá em cinco anos?</translation>
    </message>
    <message>
        <source>221: four times as many. So many adults have far more young than a stable population would, and the decline shows only afterwards.</source>
        <extracomment>view answer</extracomment>
        <translation>221: quatro vezes mais. Tantos adultos têm muito mais filhotes do que uma população estável teria, e o declínio só aparece depois.</translation>
    </message>
    <message>
        <source>Divide out the decline, and the boom is left: 2.6 times a stable start after one year, 5.1 times at the peak, and 4.1 times for ever. Other starts lie anywhere in the band.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Descontado o declínio, resta a explosão: 2,6 vezes o tamanho de uma população estável após um ano, 5,1 vezes no pico e 4,1 vezes para sempre. Outros estados iniciais ficam em qualquer ponto da faixa.</translation>
    </message>
    <message>
        <source>The same 54, but all yearlings. Few live to breed, so this population stays far smaller than a stable one.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Os mesmos 54, mas todos filhotes. Poucos vivem até se reproduzir, e esta população fica muito menor que uma estável.</translation>
    </message>
    <message>
        <source>Fertility is poorly known. From the low estimate to the high, λ rises from 0.874 to 0.982. The oldest adults change most, yet the younger adults account for most of the rise.</source>
        <extracomment>lesson caption</extracomment>
        <translation>A fecundidade é mal conhecida. Da estimativa baixa à alta, λ sobe de 0,874 para 0,982. Os adultos mais velhos são os que mais mudam, mas os mais jovens respondem pela maior parte do aumento.</translation>
    </message>
    <message>
        <source>The textbook method takes the sensitivities halfway between the two. For so large a change, it explains only 0.077 of the 0.108.</source>
        <extracomment>lesson caption</extracomment>
        <translation>O método dos livros usa as sensibilidades a meio caminho entre as duas. Para uma mudança tão grande, explica só 0,077 dos 0,108.</translation>
    </message>
</context>
<context>
    <name>Example elephants</name>
    <message>
        <source>Botswana elephants</source>
        <extracomment>title</extracomment>
        <translation>Elefantes de Botsuana</translation>
    </message>
    <message>
        <source>Sixty-one ages, and growth that hangs on adult survival. Try 0.8 for adults and 0.7 for the old.</source>
        <extracomment>notes</extracomment>
        <translation>Sessenta e uma idades, e um crescimento que depende da sobrevivência dos adultos. Experimente 0,8 para os adultos e 0,7 para os velhos.</translation>
    </message>
    <message>
        <source>After Colegrave &amp; Lungu 1992</source>
        <extracomment>source</extracomment>
        <translation>Baseado em Colegrave &amp; Lungu 1992</translation>
    </message>
    <message>
        <source>Survival, ages 10–50</source>
        <extracomment>parameters label</extracomment>
        <translation>Sobrevivência, 10–50 anos</translation>
    </message>
    <message>
        <source>Survival, ages 51+</source>
        <extracomment>parameters label</extracomment>
        <translation>Sobrevivência, 51+ anos</translation>
    </message>
</context>
<context>
    <name>Example fishery</name>
    <message>
        <source>A fishery</source>
        <extracomment>title</extracomment>
        <translation>Uma pescaria</translation>
    </message>
    <message>
        <source>The most profitable effort is less than the effort that lands the most fish. In the long run the gain peaks at E = 37.5 and the yield at 50. At 75 the gain is zero, and at 100 the stock is lost.</source>
        <extracomment>notes</extracomment>
        <translation>O esforço mais lucrativo é menor que o esforço que rende mais peixe. A longo prazo, o lucro é máximo em E = 37,5 e o rendimento, em 50. Em 75 o lucro é zero, e em 100 perde-se o estoque.</translation>
    </message>
    <message>
        <source>A surplus-production model with prices and costs. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Um modelo de produção excedente, com preços e custos. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de crescimento</translation>
    </message>
    <message>
        <source>Carrying capacity</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacidade de suporte</translation>
    </message>
    <message>
        <source>Catchability</source>
        <extracomment>parameters label</extracomment>
        <translation>Capturabilidade</translation>
    </message>
    <message>
        <source>Fishing effort</source>
        <extracomment>parameters label</extracomment>
        <translation>Esforço de pesca</translation>
    </message>
    <message>
        <source>Crowding shape</source>
        <extracomment>parameters label</extracomment>
        <translation>Forma do adensamento</translation>
    </message>
    <message>
        <source>Price of fish</source>
        <extracomment>parameters label</extracomment>
        <translation>Preço do peixe</translation>
    </message>
    <message>
        <source>Cost of effort</source>
        <extracomment>parameters label</extracomment>
        <translation>Custo do esforço</translation>
    </message>
    <message>
        <source>Fish</source>
        <extracomment>variables label</extracomment>
        <translation>Peixes</translation>
    </message>
    <message>
        <source>Yield</source>
        <extracomment>outputs label</extracomment>
        <translation>Rendimento</translation>
    </message>
    <message>
        <source>Gain</source>
        <extracomment>outputs label</extracomment>
        <translation>Lucro</translation>
    </message>
    <message>
        <source>Harvesting: effort, open access and taxes</source>
        <extracomment>lesson_title</extracomment>
        <translation>Pesca: esforço, livre acesso e impostos</translation>
    </message>
    <message>
        <source>Fishing at a steady effort lowers the stock to a new level, at which growth just replaces the catch.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Pescar com esforço constante reduz o estoque a um novo nível, em que o crescimento apenas repõe a captura.</translation>
    </message>
    <message>
        <source>The yield is greatest at an effort of 50. But effort costs money, so the gain is greatest earlier, at 37.5.</source>
        <extracomment>lesson caption</extracomment>
        <translation>O rendimento é máximo com um esforço de 50. Mas o esforço custa dinheiro, e por isso o lucro é máximo antes, em 37,5.</translation>
    </message>
    <message>
        <source>Open the fishery to all, and boats arrive for as long as there is any gain. After a rush they settle at an effort of 75, with a quarter of the stock left and no gain for anyone.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Abra a pesca a todos, e chegam barcos enquanto houver algum lucro. Após uma corrida, o esforço se estabiliza em 75, com um quarto do estoque e sem lucro para ninguém.</translation>
    </message>
    <message>
        <source>An open fishery</source>
        <extracomment>model title</extracomment>
        <translation>Pesca de livre acesso</translation>
    </message>
    <message>
        <source>The fishery model, with effort that follows the gain after tax. The values are illustrative.</source>
        <extracomment>model source</extracomment>
        <translation>O modelo de pesca, com um esforço que segue o lucro após os impostos. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Tax on gain</source>
        <extracomment>parameters label</extracomment>
        <translation>Imposto sobre o lucro</translation>
    </message>
    <message>
        <source>Tax on catch</source>
        <extracomment>parameters label</extracomment>
        <translation>Imposto sobre a captura</translation>
    </message>
    <message>
        <source>Untaxed catch</source>
        <extracomment>parameters label</extracomment>
        <translation>Captura isenta</translation>
    </message>
    <message>
        <source>Speed of entry</source>
        <extracomment>parameters label</extracomment>
        <translation>Ritmo de entrada</translation>
    </message>
    <message>
        <source>Effort</source>
        <extracomment>variables label</extracomment>
        <translation>Esforço</translation>
    </message>
    <message>
        <source>Tax half of the gain. The rush is slower, but it ends in the same place: half of nothing is still nothing.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Tribute metade do lucro. A corrida é mais lenta, mas termina no mesmo lugar: metade de nada continua sendo nada.</translation>
    </message>
    <message>
        <source>Tax the catch above a quota instead. Now boats stop arriving while the stock is still large.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Em vez disso, tribute a captura acima de uma cota. Agora os barcos deixam de chegar enquanto o estoque ainda é grande.</translation>
    </message>
</context>
<context>
    <name>Example fishery-open-access</name>
    <message>
        <source>An open fishery</source>
        <extracomment>title</extracomment>
        <translation>Pesca de livre acesso</translation>
    </message>
    <message>
        <source>When anyone may fish, boats keep coming until nobody gains. Effort follows the gain, and ends at E = 75 with the stock at 25. A tax on the gain slows the rush but does not move that end. A tax on the catch above Y0 does: try rho = 5.</source>
        <extracomment>notes</extracomment>
        <translation>Quando qualquer um pode pescar, chegam barcos até que ninguém lucre. O esforço segue o lucro e termina em E = 75, com o estoque em 25. Um imposto sobre o lucro freia a corrida, mas não muda esse fim. Um imposto sobre a captura acima de Y0 muda: experimente rho = 5.</translation>
    </message>
    <message>
        <source>The fishery model, with effort that follows the gain after tax. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>O modelo de pesca, com um esforço que segue o lucro após os impostos. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Tax on gain</source>
        <extracomment>parameters label</extracomment>
        <translation>Imposto sobre o lucro</translation>
    </message>
    <message>
        <source>Tax on catch</source>
        <extracomment>parameters label</extracomment>
        <translation>Imposto sobre a captura</translation>
    </message>
    <message>
        <source>Untaxed catch</source>
        <extracomment>parameters label</extracomment>
        <translation>Captura isenta</translation>
    </message>
    <message>
        <source>Speed of entry</source>
        <extracomment>parameters label</extracomment>
        <translation>Ritmo de entrada</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de crescimento</translation>
    </message>
    <message>
        <source>Carrying capacity</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacidade de suporte</translation>
    </message>
    <message>
        <source>Catchability</source>
        <extracomment>parameters label</extracomment>
        <translation>Capturabilidade</translation>
    </message>
    <message>
        <source>Crowding shape</source>
        <extracomment>parameters label</extracomment>
        <translation>Forma do adensamento</translation>
    </message>
    <message>
        <source>Price of fish</source>
        <extracomment>parameters label</extracomment>
        <translation>Preço do peixe</translation>
    </message>
    <message>
        <source>Cost of effort</source>
        <extracomment>parameters label</extracomment>
        <translation>Custo do esforço</translation>
    </message>
    <message>
        <source>Fish</source>
        <extracomment>variables label</extracomment>
        <translation>Peixes</translation>
    </message>
    <message>
        <source>Effort</source>
        <extracomment>variables label</extracomment>
        <translation>Esforço</translation>
    </message>
    <message>
        <source>Yield</source>
        <extracomment>outputs label</extracomment>
        <translation>Rendimento</translation>
    </message>
    <message>
        <source>Gain</source>
        <extracomment>outputs label</extracomment>
        <translation>Lucro</translation>
    </message>
</context>
<context>
    <name>Example flour-beetle</name>
    <message>
        <source>Flour beetle</source>
        <extracomment>title</extracomment>
        <translation>Besouro-da-farinha</translation>
    </message>
    <message>
        <source>Cannibalism holds the population steady. Set mu_a to 0.96, and vary cpa on the What if tab, to find cycles and chaos.</source>
        <extracomment>notes</extracomment>
        <translation>O canibalismo mantém a população constante. Ponha mu_a em 0,96 e varie cpa na aba E se, para encontrar ciclos e caos.</translation>
    </message>
    <message>
        <source>Costantino et al. 1997</source>
        <extracomment>source</extracomment>
        <translation>Costantino et al. 1997</translation>
    </message>
    <message>
        <source>Pupae eaten by adults</source>
        <extracomment>parameters label</extracomment>
        <translation>Pupas comidas por adultos</translation>
    </message>
    <message>
        <source>Adult mortality</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalidade adulta</translation>
    </message>
    <message>
        <source>Larval mortality</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalidade larval</translation>
    </message>
    <message>
        <source>Eggs laid per adult</source>
        <extracomment>parameters label</extracomment>
        <translation>Ovos postos por adulto</translation>
    </message>
    <message>
        <source>Eggs eaten by larvae</source>
        <extracomment>parameters label</extracomment>
        <translation>Ovos comidos por larvas</translation>
    </message>
    <message>
        <source>Eggs eaten by adults</source>
        <extracomment>parameters label</extracomment>
        <translation>Ovos comidos por adultos</translation>
    </message>
    <message>
        <source>Larvae</source>
        <extracomment>stages name</extracomment>
        <translation>Larvas</translation>
    </message>
    <message>
        <source>Pupae</source>
        <extracomment>stages name</extracomment>
        <translation>Pupas</translation>
    </message>
    <message>
        <source>Adults</source>
        <extracomment>stages name</extracomment>
        <translation>Adultos</translation>
    </message>
</context>
<context>
    <name>Example golgi</name>
    <message>
        <source>Protein transport</source>
        <extracomment>title</extracomment>
        <translation>Transporte de proteína</translation>
    </message>
    <message>
        <source>Two rates, fitted to data, carry a protein from the ER to the cell&apos;s edge. Move the sliders to match the points by eye, then fit k_ER and k_Golgi by least squares. The observations at 60 minutes sum to 89, not 100; they are kept as given.</source>
        <extracomment>notes</extracomment>
        <translation>Duas taxas, ajustadas a dados, levam uma proteína do RE à periferia da célula. Mova os controles para acertar os pontos a olho; depois ajuste k_ER e k_Golgi por mínimos quadrados. As observações aos 60 minutos somam 89, e não 100; foram mantidas como dadas.</translation>
    </message>
    <message>
        <source>Classroom data on protein transport, in per cent. The rates are illustrative until fitted.</source>
        <extracomment>source</extracomment>
        <translation>Dados didáticos de transporte de proteína, em porcentagem. As taxas são ilustrativas até serem ajustadas.</translation>
    </message>
    <message>
        <source>Rate out of the ER</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de saída do RE</translation>
    </message>
    <message>
        <source>Rate out of the Golgi</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de saída do Golgi</translation>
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
        <translation>Periferia</translation>
    </message>
</context>
<context>
    <name>Example golgi-two-step</name>
    <message>
        <source>Protein transport in two steps</source>
        <extracomment>title</extracomment>
        <translation>Transporte de proteína em duas fases</translation>
    </message>
    <message>
        <source>Classroom data on protein transport, in per cent. The rates are illustrative until fitted.</source>
        <extracomment>source</extracomment>
        <translation>Dados didáticos de transporte de proteína, em porcentagem. As taxas são ilustrativas até serem ajustadas.</translation>
    </message>
    <message>
        <source>Rate from inner to outer</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa do interno ao externo</translation>
    </message>
    <message>
        <source>Rate out of the ER</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de saída do RE</translation>
    </message>
    <message>
        <source>Rate out of the Golgi</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de saída do Golgi</translation>
    </message>
    <message>
        <source>Inner ER</source>
        <extracomment>variables label</extracomment>
        <translation>RE interno</translation>
    </message>
    <message>
        <source>Outer ER</source>
        <extracomment>variables label</extracomment>
        <translation>RE externo</translation>
    </message>
    <message>
        <source>Golgi</source>
        <extracomment>variables label</extracomment>
        <translation>Golgi</translation>
    </message>
    <message>
        <source>Cell edge</source>
        <extracomment>variables label</extracomment>
        <translation>Periferia</translation>
    </message>
    <message>
        <source>ER</source>
        <extracomment>outputs label</extracomment>
        <translation>RE</translation>
    </message>
    <message>
        <source>A hidden step inside the ER fits the same data better. Fit all three rates, starting from unequal ones, and the sum of squares falls to 497, against 697 at best without that step. Swapping k_inner and k_ER fits just as well, so the data cannot say which step is the slow one. The observations at 60 minutes sum to 89, not 100; they are kept as given.</source>
        <extracomment>notes</extracomment>
        <translation>Uma fase oculta dentro do RE ajusta-se melhor aos mesmos dados. Ajuste as três taxas, partindo de valores desiguais, e a soma de quadrados cai para 497, contra 697 no melhor ajuste sem essa etapa. Trocar k_inner e k_ER dá um ajuste igualmente bom, por isso os dados não dizem qual é a fase lenta. As observações aos 60 minutos somam 89, e não 100; foram mantidas como dadas.</translation>
    </message>
</context>
<context>
    <name>Example good-and-bad-years</name>
    <message>
        <source>Good and bad years</source>
        <extracomment>title</extracomment>
        <translation>Anos bons e ruins</translation>
    </message>
    <message>
        <source>Good and bad years that cancel on average do not cancel in a population, because growth multiplies. Each year&apos;s factor is m + d or m − d, on the toss of a coin.</source>
        <extracomment>notes</extracomment>
        <translation>Anos bons e ruins que se anulam na média não se anulam numa população, porque o crescimento é multiplicativo. O fator de cada ano é m + d ou m − d, por cara ou coroa.</translation>
    </message>
    <message>
        <source>Illustrative, after the argument of Lewontin &amp; Cohen 1969</source>
        <extracomment>source</extracomment>
        <translation>Ilustrativo, segundo o argumento de Lewontin &amp; Cohen 1969</translation>
    </message>
    <message>
        <source>Mean growth factor</source>
        <extracomment>parameters label</extracomment>
        <translation>Fator de cresc. médio</translation>
    </message>
    <message>
        <source>Swing between years</source>
        <extracomment>parameters label</extracomment>
        <translation>Variação entre anos</translation>
    </message>
    <message>
        <source>Plants</source>
        <extracomment>stages name</extracomment>
        <translation>Plantas</translation>
    </message>
    <message>
        <source>Why variance lowers growth</source>
        <extracomment>lesson_title</extracomment>
        <translation>Por que a variância reduz o crescimento</translation>
    </message>
    <message>
        <source>Good</source>
        <extracomment>environments name</extracomment>
        <translation>Bom</translation>
    </message>
    <message>
        <source>Bad</source>
        <extracomment>environments name</extracomment>
        <translation>Ruim</translation>
    </message>
    <message>
        <source>An annual plant that multiplies by 1.05 every year. In a century, 100 become about 13,000.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Uma planta anual que se multiplica por 1,05 a cada ano. Em um século, 100 tornam-se cerca de 13&#x202f;000.</translation>
    </message>
    <message>
        <source>Now half the years multiply by 1.45 and half by 0.65. The average is still 1.05. What does a typical population do?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agora metade dos anos multiplica por 1,45 e metade por 0,65. A média ainda é 1,05. O que acontece a uma população típica?</translation>
    </message>
    <message>
        <source>It shrinks by 3% a year, and about half of the runs fall below 1 plant.</source>
        <extracomment>view answer</extracomment>
        <translation>Diminui 3% ao ano, e cerca de metade das simulações cai abaixo de 1 planta.</translation>
    </message>
    <message>
        <source>One good year and one bad multiply by 1.45 × 0.65 = 0.94, so the median falls. The mean is held up by a few very lucky runs, far above the band.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Um ano bom e um ruim multiplicam por 1,45 × 0,65 = 0,94, por isso a mediana cai. A média é sustentada por umas poucas simulações de muita sorte, bem acima da faixa.</translation>
    </message>
    <message>
        <source>The typical run follows the geometric mean, √(m² − d²). It falls as the swing grows, and passes 1 at d = 0.32, while the mean matrix notices nothing.</source>
        <extracomment>lesson caption</extracomment>
        <translation>A simulação típica segue a média geométrica, √(m² − d²). Ela cai à medida que a variação cresce e passa por 1 em d = 0,32, sem que a matriz média note nada.</translation>
    </message>
</context>
<context>
    <name>Example grass-sheep-wolves</name>
    <message>
        <source>Grass, sheep and wolves</source>
        <extracomment>title</extracomment>
        <translation>Capim, ovelhas e lobos</translation>
    </message>
    <message>
        <source>Wolves help the grass by keeping the sheep down. With wolves the grass settles at 1; start with none and it settles at 0.5. Then raise K: the grass and the wolves gain, and the sheep do not.</source>
        <extracomment>notes</extracomment>
        <translation>Os lobos ajudam o capim ao conter as ovelhas. Com lobos, o capim se estabiliza em 1; comece sem nenhum e ele se estabiliza em 0,5. Depois aumente K: o capim e os lobos ganham, e as ovelhas não.</translation>
    </message>
    <message>
        <source>A classroom food chain, in scaled units.</source>
        <extracomment>source</extracomment>
        <translation>Uma cadeia alimentar didática, em unidades adimensionais.</translation>
    </message>
    <message>
        <source>Grass growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Crescimento do capim</translation>
    </message>
    <message>
        <source>Grass capacity</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacidade do capim</translation>
    </message>
    <message>
        <source>Grass</source>
        <extracomment>variables label</extracomment>
        <translation>Capim</translation>
    </message>
    <message>
        <source>Sheep</source>
        <extracomment>variables label</extracomment>
        <translation>Ovelhas</translation>
    </message>
    <message>
        <source>Wolves</source>
        <extracomment>variables label</extracomment>
        <translation>Lobos</translation>
    </message>
</context>
<context>
    <name>Example grizzly</name>
    <message>
        <source>Yellowstone grizzlies</source>
        <extracomment>title</extracomment>
        <translation>Ursos-pardos de Yellowstone</translation>
    </message>
    <message>
        <source>Counts alone can give a risk of extinction, and show how unsure it is. Adult female bears were counted each year from 1959 to 1997. Their numbers rose, and yet the counts cannot tell growth from decline.</source>
        <extracomment>notes</extracomment>
        <translation>Simples contagens dão um risco de extinção, e mostram o quanto ele é incerto. As fêmeas adultas foram contadas a cada ano de 1959 a 1997. O seu número subiu, e ainda assim as contagens não distinguem crescimento de declínio.</translation>
    </message>
    <message>
        <source>Counts: Eberhardt et al. 1986 and Haroldson 1999, in Morris &amp; Doak 2002, Table 3.1</source>
        <extracomment>source</extracomment>
        <translation>Contagens: Eberhardt et al. 1986 e Haroldson 1999, em Morris &amp; Doak 2002, tabela 3.1</translation>
    </message>
    <message>
        <source>Mean log growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Crescimento log médio</translation>
    </message>
    <message>
        <source>Spread of good and bad steps</source>
        <extracomment>parameters label</extracomment>
        <translation>Desvio padrão do crescimento</translation>
    </message>
    <message>
        <source>Luck of a step, on average</source>
        <extracomment>parameters label</extracomment>
        <translation>Acaso médio de um passo</translation>
    </message>
    <message>
        <source>Adult females</source>
        <extracomment>stages name</extracomment>
        <translation>Fêmeas adultas</translation>
    </message>
    <message>
        <source>There were 44 bears, and now there are 99. Is the population growing? Look at the interval of μ, the mean log growth: it reaches below 0.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Havia 44 ursas, e agora há 99. A população está crescendo? Veja o intervalo de μ, o crescimento log médio: ele desce abaixo de 0.</translation>
    </message>
    <message>
        <source>Does crowding slow the bears? Growth does not fall as the count rises. Now click the highest point of log growth, from 1983, to leave it out, and watch σ².</source>
        <extracomment>lesson caption</extracomment>
        <translation>O adensamento freia as ursas? O crescimento não cai quando a abundância sobe. Clique no ponto mais alto do crescimento log, o de 1983, para deixá-lo de fora, e observe σ².</translation>
    </message>
    <message>
        <source>The model runs on from the last count, with good and bad years like those seen. How likely is a fall below 20 within 50 years?</source>
        <extracomment>lesson caption</extracomment>
        <translation>O modelo segue a partir da última contagem, com anos bons e ruins como os observados. Qual é o risco de cair abaixo de 20 em 50 anos?</translation>
    </message>
    <message>
        <source>The formula gives 0.00185, and the runs a little less. But look at the grey band: these counts would allow a risk of one in four.</source>
        <extracomment>lesson caption</extracomment>
        <translation>A fórmula dá 0,00185, e as simulações um pouco menos. Mas veja a faixa cinza: estas contagens admitiriam um risco de um em quatro.</translation>
    </message>
    <message>
        <source>Suppose that the bears have only been lucky, and that r is really at the foot of its interval. The risk is now about one in five.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Suponha que as ursas só tiveram sorte, e que r está na verdade no limite inferior do seu intervalo. O risco passa a cerca de um em cinco.</translation>
    </message>
</context>
<context>
    <name>Example harvest-worksheet</name>
    <message>
        <source>Harvest worksheet</source>
        <extracomment>title
----------
lesson_title</extracomment>
        <translation>Roteiro de extração</translation>
    </message>
    <message>
        <source>How much can be taken from a flock, as a share or as a quota. For a class, choose Lesson ▸ Save a student&apos;s copy.</source>
        <extracomment>notes</extracomment>
        <translation>Quanto se pode retirar de um rebanho, como fração ou como cota. Para uma turma, escolha Lição ▸ Salvar uma cópia do estudante.</translation>
    </message>
    <message>
        <source>Caughley 1967, Ecology 48: 834–839, as quoted in a Duke University course. We have not seen the paper.</source>
        <extracomment>source</extracomment>
        <translation>Caughley 1967, Ecology 48: 834–839, citado num curso da Universidade Duke. Não vimos o artigo.</translation>
    </message>
    <message>
        <source>Share harvested</source>
        <extracomment>parameters label</extracomment>
        <translation>Fração extraída</translation>
    </message>
    <message>
        <source>Only ewes are counted. Left alone, how fast does the flock grow? What is R0, under Details, and what does it mean in words?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Só as fêmeas são contadas. Sem extração, a que ritmo o rebanho cresce? Quanto vale R0, em Detalhes, e o que ele significa?</translation>
    </message>
    <message>
        <source>By 17.6% a year. R0 is 2.51: a newborn ewe can expect that many daughters in her life.</source>
        <extracomment>view answer</extracomment>
        <translation>17,6% ao ano. R0 é 2,51: o número médio de filhas de uma cordeira ao longo da vida.</translation>
    </message>
    <message>
        <source>A share h of the lambs goes to market each year. Find the largest share that the flock can bear. How does it follow from R0?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Uma fração h das cordeiras é vendida a cada ano. Ache a maior que o rebanho suporta. Como ela decorre de R0?</translation>
    </message>
    <message>
        <source>60%. The harvest multiplies R0 by the share that is left, and the flock is steady when each ewe just replaces herself.</source>
        <extracomment>view answer</extracomment>
        <translation>60%. A extração multiplica R0 pela fração que resta, e o rebanho fica estacionário quando cada ovelha apenas se repõe.</translation>
    </message>
    <message>
        <source>Now the same share is taken from every age. Find the largest again. Why is it so much smaller, and how does it follow from λ?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agora a mesma fração é retirada de todas as idades. Ache de novo a maior. Por que ela é tão menor, e como decorre de λ?</translation>
    </message>
    <message>
        <source>15%. Each ewe now runs the risk every year, and the harvest multiplies λ itself by the share that is left.</source>
        <extracomment>view answer</extracomment>
        <translation>15%. Agora cada ovelha corre o risco todo ano, e é o próprio λ que é multiplicado pela fração que resta.</translation>
    </message>
    <message>
        <source>Only lambs are taken again, but the pasture is limited. Find the harvest that holds the flock at the size that the goal names. How does the flock make up for the loss?</source>
        <extracomment>lesson caption</extracomment>
        <translation>De novo só se retiram cordeiras, mas o pasto é limitado. Ache a extração que mantém o rebanho no tamanho pedido. Como o rebanho compensa a perda?</translation>
    </message>
    <message>
        <source>30%. A smaller flock is less crowded, so each ewe has more lambs.</source>
        <extracomment>view answer</extracomment>
        <translation>30%. Um rebanho menor sofre menos com a densidade, e cada ovelha tem mais crias.</translation>
    </message>
    <message>
        <source>Which share gives the most lambs in the long run, and how many? Why does taking a larger share give fewer?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Que fração rende mais cordeiras a longo prazo, e quantas? Por que uma fração maior rende menos?</translation>
    </message>
    <message>
        <source>37%, which gives 49 a year. Beyond it, the flock shrinks by more than the share gains.</source>
        <extracomment>view answer</extracomment>
        <translation>37%, que rende 49 por ano. Acima disso, o rebanho encolhe mais do que a fração aumenta.</translation>
    </message>
    <message>
        <source>A buyer wants a fixed number of lambs each year. Raise that quota, the number removed, until the flock collapses. Where does that happen? Would you advise a share or a quota, and why?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Um comprador quer um número fixo de cordeiras por ano. Aumente essa cota, o número removido, até o rebanho colapsar. Onde isso ocorre? Você aconselharia uma fração ou uma cota, e por quê?</translation>
    </message>
    <message>
        <source>Just below 49, the best yield. A share is safer: it takes fewer when the flock is small, and a quota does not.</source>
        <extracomment>view answer</extracomment>
        <translation>Logo abaixo de 49, o rendimento máximo. A fração é mais segura: retira menos quando o rebanho é pequeno, e a cota não.</translation>
    </message>
</context>
<context>
    <name>Example hiv-a3g</name>
    <message>
        <source>HIV and APOBEC3G</source>
        <extracomment>title</extracomment>
        <translation>HIV e APOBEC3G</translation>
    </message>
    <message>
        <source>A cell protein that rides in new virions can slow an infection. A share f of virions carries APOBEC3G and barely infects, and each cell releases fewer. Raise f to 0.5 and the peak comes later and lower; at 1 the infection dies out. This is our own sketch of two effects that Hosseini and Mac Gabhann report, not their model.</source>
        <extracomment>notes</extracomment>
        <translation>Uma proteína celular que viaja nos novos vírions pode retardar uma infecção. Uma fração f dos vírions leva APOBEC3G e quase não infecta, e cada célula libera menos deles. Aumente f para 0,5 e o pico vem mais tarde e mais baixo; em 1, a infecção se extingue. Este é um esboço nosso de dois efeitos relatados por Hosseini e Mac Gabhann, e não o modelo deles.</translation>
    </message>
    <message>
        <source>A sketch of effects reported by Hosseini &amp; Mac Gabhann 2012; not their model. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Um esboço de efeitos relatados por Hosseini &amp; Mac Gabhann 2012; não é o modelo deles. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Share of virions with A3G</source>
        <extracomment>parameters label</extracomment>
        <translation>Fração de vírions com A3G</translation>
    </message>
    <message>
        <source>Infection rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de infecção</translation>
    </message>
    <message>
        <source>A3G infectivity</source>
        <extracomment>parameters label</extracomment>
        <translation>Infectividade com A3G</translation>
    </message>
    <message>
        <source>Infected cell deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalidade (infectadas)</translation>
    </message>
    <message>
        <source>Virions made per cell</source>
        <extracomment>parameters label</extracomment>
        <translation>Vírions por célula</translation>
    </message>
    <message>
        <source>Virions lost to A3G</source>
        <extracomment>parameters label</extracomment>
        <translation>Vírions perdidos por A3G</translation>
    </message>
    <message>
        <source>Virion clearance</source>
        <extracomment>parameters label</extracomment>
        <translation>Remoção de vírions</translation>
    </message>
    <message>
        <source>Target cells</source>
        <extracomment>variables label</extracomment>
        <translation>Células-alvo</translation>
    </message>
    <message>
        <source>Infected cells</source>
        <extracomment>variables label</extracomment>
        <translation>Células infectadas</translation>
    </message>
    <message>
        <source>Normal virions</source>
        <extracomment>variables label</extracomment>
        <translation>Vírions normais</translation>
    </message>
    <message>
        <source>A3G virions</source>
        <extracomment>variables label</extracomment>
        <translation>Vírions A3G</translation>
    </message>
</context>
<context>
    <name>Example host-parasitoid</name>
    <message>
        <source>Host and parasitoid</source>
        <extracomment>title</extracomment>
        <translation>Hospedeiro e parasitoide</translation>
    </message>
    <message>
        <source>Parasitoids that search at random drive cycles that grow. A host that escapes leaves R offspring, and one that is found becomes a parasitoid. The lesson shows what steadies them.</source>
        <extracomment>notes</extracomment>
        <translation>Parasitoides que procuram ao acaso geram ciclos crescentes. Um hospedeiro que escapa deixa R descendentes, e um que é encontrado vira um parasitoide. A lição mostra o que os estabiliza.</translation>
    </message>
    <message>
        <source>Nicholson and Bailey 1935, Proceedings of the Zoological Society of London 105: 551-598. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Nicholson e Bailey 1935, Proceedings of the Zoological Society of London 105: 551-598. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Host&apos;s offspring</source>
        <extracomment>parameters label</extracomment>
        <translation>Prole do hospedeiro</translation>
    </message>
    <message>
        <source>Search efficiency</source>
        <extracomment>parameters label</extracomment>
        <translation>Eficiência de busca</translation>
    </message>
    <message>
        <source>Hosts</source>
        <extracomment>variables label</extracomment>
        <translation>Hospedeiros</translation>
    </message>
    <message>
        <source>Parasitoids</source>
        <extracomment>variables label</extracomment>
        <translation>Parasitoides</translation>
    </message>
    <message>
        <source>Cycles that grow, and what steadies them</source>
        <extracomment>lesson_title</extracomment>
        <translation>Ciclos crescentes, e o que os estabiliza</translation>
    </message>
    <message>
        <source>Many hosts feed many parasitoids a year later, and those leave few hosts. Each swing is wider than the last. Press Play to see the arithmetic.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Muitos hospedeiros geram muitos parasitoides um ano depois, e estes deixam poucos hospedeiros. Cada oscilação é maior que a anterior. Clique em Animar para ver as contas.</translation>
    </message>
    <message>
        <source>The two would balance at 330 hosts and 220 parasitoids. But its eigenvalues lie outside the unit circle: each year multiplies a small push by 1.28.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Os dois se equilibrariam com 330 hospedeiros e 220 parasitoides. Mas os autovalores ficam fora do círculo unitário: cada ano multiplica um pequeno desvio por 1,28.</translation>
    </message>
    <message>
        <source>Now let the attacks be clumped, so that some hosts are found many times and others never. With k = 0.6 the swings fade, and the hosts settle at 943.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agora os ataques são agregados: alguns hospedeiros são encontrados muitas vezes, e outros nunca. Com k = 0,6 as oscilações se amortecem, e os hospedeiros se estabilizam em 943.</translation>
    </message>
    <message>
        <source>Clumped attacks</source>
        <extracomment>model title</extracomment>
        <translation>Ataques agregados</translation>
    </message>
    <message>
        <source>May 1978, Journal of Animal Ecology 47: 833-844. The values are illustrative.</source>
        <extracomment>model source</extracomment>
        <translation>May 1978, Journal of Animal Ecology 47: 833-844. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Evenness of attacks</source>
        <extracomment>parameters label</extracomment>
        <translation>Uniformidade dos ataques</translation>
    </message>
    <message>
        <source>The smaller k is, the more hosts are in effect sheltered. The balance is stable as long as k is below 1.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Quanto menor k, mais hospedeiros ficam na prática protegidos. O equilíbrio é estável enquanto k for menor que 1.</translation>
    </message>
</context>
<context>
    <name>Example hudsonia</name>
    <message>
        <source>Mountain golden heather</source>
        <extracomment>title</extracomment>
        <translation>Urze-dourada-da-montanha</translation>
    </message>
    <message>
        <source>Four measured years, drawn at random, give a rare shrub&apos;s risk of extinction. Only plants count towards the threshold, not the seeds in the soil.</source>
        <extracomment>notes</extracomment>
        <translation>Quatro anos medidos, sorteados, dão o risco de extinção de um arbusto raro. Só as plantas contam para o limiar, e não as sementes no solo.</translation>
    </message>
    <message>
        <source>Hudsonia montana: Frost 1990; Morris &amp; Doak 2002, Table 6.7, as distributed with the R package popbio</source>
        <extracomment>source</extracomment>
        <translation>Hudsonia montana: Frost 1990; Morris &amp; Doak 2002, Tabela 6.7, conforme o pacote popbio do R</translation>
    </message>
    <message>
        <source>Seeds</source>
        <extracomment>stages name</extracomment>
        <translation>Sementes</translation>
    </message>
    <message>
        <source>Seedlings</source>
        <extracomment>stages name</extracomment>
        <translation>Plântulas</translation>
    </message>
    <message>
        <source>Tiny</source>
        <extracomment>stages name</extracomment>
        <translation>Miúdas</translation>
    </message>
    <message>
        <source>Small</source>
        <extracomment>stages name</extracomment>
        <translation>Pequenas</translation>
    </message>
    <message>
        <source>Medium</source>
        <extracomment>stages name</extracomment>
        <translation>Médias</translation>
    </message>
    <message>
        <source>Large</source>
        <extracomment>stages name</extracomment>
        <translation>Grandes</translation>
    </message>
    <message>
        <source>A population viability analysis</source>
        <extracomment>lesson_title</extracomment>
        <translation>Uma análise de viabilidade populacional</translation>
    </message>
    <message>
        <source>The plants were counted in four years, and each year gave a matrix. Their mean has λ = 0.966, and 79 plants stand today. Of a thousand futures made of such years, how many fall below 10 plants within 50 years?</source>
        <extracomment>lesson caption</extracomment>
        <translation>As plantas foram contadas em quatro anos, e cada ano deu uma matriz. A média delas tem λ = 0,966, e hoje há 79 plantas. De mil futuros feitos de anos assim, quantos caem abaixo de 10 plantas em até 50 anos?</translation>
    </message>
    <message>
        <source>Nearly half of them.</source>
        <extracomment>view answer</extracomment>
        <translation>Quase metade.</translation>
    </message>
    <message>
        <source>Here is one of those futures: every year is one of the four, drawn at random. Roll the dice for another.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Eis um desses futuros: cada ano é um dos quatro, sorteado. Sorteie de novo para ver outro.</translation>
    </message>
    <message>
        <source>The risk is next to nothing for 20 years, and then climbs fast. A risk means nothing without its span of time.</source>
        <extracomment>lesson caption</extracomment>
        <translation>O risco é quase nulo por 20 anos e depois sobe depressa. Um risco nada significa sem o seu horizonte de tempo.</translation>
    </message>
    <message>
        <source>Nor without its threshold. Drag the line, and watch the risk.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Nem sem o seu limiar. Arraste a linha e observe o risco.</translation>
    </message>
    <message>
        <source>Where would help do most? The stochastic elasticities rank the rates much as those of the mean matrix do: the survival of large plants comes first.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Onde o manejo teria mais efeito? As elasticidades estocásticas ordenam as taxas quase como as da matriz média: a sobrevivência das plantas grandes vem primeiro.</translation>
    </message>
    <message>
        <source>So little would tip the balance: with every survival rate 1% lower, the risk rises to about 85%.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Bastaria pouco para fazer pender a balança: com todas as taxas de sobrevivência 1% menores, o risco sobe para cerca de 85%.</translation>
    </message>
</context>
<context>
    <name>Example killer-whale</name>
    <message>
        <source>Killer whale pod</source>
        <extracomment>title</extracomment>
        <translation>Grupo de orcas</translation>
    </message>
    <message>
        <source>A population that grows on average can still die out by bad luck when it is small. Each female lives, dies and gives birth by chance. The start, one small pod, is illustrative.</source>
        <extracomment>notes</extracomment>
        <translation>Uma população que cresce em média ainda pode se extinguir por azar quando é pequena. Cada fêmea vive, morre e dá à luz ao acaso. O estado inicial, um pequeno grupo, é ilustrativo.</translation>
    </message>
    <message>
        <source>Brault &amp; Caswell 1993, as distributed with the R package popbio</source>
        <extracomment>source</extracomment>
        <translation>Brault &amp; Caswell 1993, conforme o pacote popbio do R</translation>
    </message>
    <message>
        <source>Yearlings</source>
        <extracomment>stages name</extracomment>
        <translation>Filhotes</translation>
    </message>
    <message>
        <source>Juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Juvenis</translation>
    </message>
    <message>
        <source>Mature</source>
        <extracomment>stages name</extracomment>
        <translation>Maduras</translation>
    </message>
    <message>
        <source>Post-reproductive</source>
        <extracomment>stages name</extracomment>
        <translation>Pós-reprodutivas</translation>
    </message>
    <message>
        <source>The luck of small numbers</source>
        <extracomment>lesson_title</extracomment>
        <translation>O acaso dos pequenos números</translation>
    </message>
    <message>
        <source>The matrix alone: λ = 1.025, so four females become hundreds in 200 years.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Só a matriz: λ = 1,025, e quatro fêmeas tornam-se centenas em 200 anos.</translation>
    </message>
    <message>
        <source>But there is no such thing as a tenth of a calf. Let every whale be whole, and meet her own fate. Every year is equally good, and λ is above 1. Of a thousand such pods, how many die out?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Mas não existe um décimo de filhote. Agora contamos orcas inteiras, cada uma com o seu próprio destino. Todos os anos são igualmente bons, e λ é maior que 1. De mil grupos assim, quantos se extinguem?</translation>
    </message>
    <message>
        <source>About one in ten, by bad luck alone.</source>
        <extracomment>view answer</extracomment>
        <translation>Cerca de um em dez, por puro azar.</translation>
    </message>
    <message>
        <source>Here is one of those pods. Roll the dice a few times, and see how much the first years decide.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Eis um desses grupos. Sorteie de novo algumas vezes e veja quanto os primeiros anos decidem.</translation>
    </message>
    <message>
        <source>Start with twice as many. Each female&apos;s line dies out independently, so the chance that all do is the old risk squared: about 1%.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Comece com o dobro. A linhagem de cada fêmea se extingue de forma independente, por isso a probabilidade de todas se extinguirem é o risco anterior ao quadrado: cerca de 1%.</translation>
    </message>
</context>
<context>
    <name>Example loggerhead</name>
    <message>
        <source>Loggerhead turtle</source>
        <extracomment>title</extracomment>
        <translation>Tartaruga-cabeçuda</translation>
    </message>
    <message>
        <source>Protect the eggs, or the juveniles? The elasticities give the answer.</source>
        <extracomment>notes</extracomment>
        <translation>Proteger os ovos ou os juvenis? As elasticidades dão a resposta.</translation>
    </message>
    <message>
        <source>Crouse, Crowder &amp; Caswell 1987</source>
        <extracomment>source</extracomment>
        <translation>Crouse, Crowder &amp; Caswell 1987</translation>
    </message>
    <message>
        <source>Hatchlings</source>
        <extracomment>stages name</extracomment>
        <translation>Filhotes</translation>
    </message>
    <message>
        <source>Small juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Juvenis pequenos</translation>
    </message>
    <message>
        <source>Large juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Juvenis grandes</translation>
    </message>
    <message>
        <source>Subadults</source>
        <extracomment>stages name</extracomment>
        <translation>Subadultos</translation>
    </message>
    <message>
        <source>Novice breeders</source>
        <extracomment>stages name</extracomment>
        <translation>Neófitas</translation>
    </message>
    <message>
        <source>Remigrants</source>
        <extracomment>stages name</extracomment>
        <translation>Remigrantes</translation>
    </message>
    <message>
        <source>Mature breeders</source>
        <extracomment>stages name</extracomment>
        <translation>Fêmeas maduras</translation>
    </message>
    <message>
        <source>Which rates matter to the loggerhead</source>
        <extracomment>lesson_title</extracomment>
        <translation>As taxas que importam para a cabeçuda</translation>
    </message>
    <message>
        <source>Loggerheads decline by 5.5% a year. We can guard the nests on the beach, or keep juveniles out of fishing nets. Which would you fund?</source>
        <extracomment>lesson caption</extracomment>
        <translation>As tartarugas-cabeçudas diminuem 5,5% ao ano. Podemos vigiar os ninhos na praia ou manter os juvenis fora das redes de pesca. O que você financiaria?</translation>
    </message>
    <message>
        <source>The juveniles, as the next step shows.</source>
        <extracomment>view answer</extracomment>
        <translation>Os juvenis, como mostra a próxima etapa.</translation>
    </message>
    <message>
        <source>The elasticities say why. λ hangs on the long years spent as a juvenile or an adult, and hardly on the eggs.</source>
        <extracomment>lesson caption</extracomment>
        <translation>As elasticidades dizem por quê. λ depende dos longos anos passados como juvenil ou adulto, e quase nada dos ovos.</translation>
    </message>
    <message>
        <source>Better survival also lets more juveniles finish their long stage, which these cells cannot show. By the example “Loggerhead stage table”, 76.6% for large juveniles is enough.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Com melhor sobrevivência, mais juvenis também terminam seu longo estágio, o que estas células não mostram. Pelo exemplo “Estágios da tartaruga-cabeçuda”, bastam 76,6% para os juvenis grandes.</translation>
    </message>
</context>
<context>
    <name>Example loggerhead-stages</name>
    <message>
        <source>Loggerhead stage table</source>
        <extracomment>title</extracomment>
        <translation>Estágios da tartaruga-cabeçuda</translation>
    </message>
    <message>
        <source>The survivals and durations behind the loggerhead&apos;s matrix. In a long stage, better survival also lets many more move on.</source>
        <extracomment>notes</extracomment>
        <translation>As sobrevivências e durações por trás da matriz da tartaruga-cabeçuda. Num estágio longo, sobreviver melhor também faz muito mais indivíduos avançarem.</translation>
    </message>
    <message>
        <source>Crouse, Crowder &amp; Caswell 1987</source>
        <extracomment>source</extracomment>
        <translation>Crouse, Crowder &amp; Caswell 1987</translation>
    </message>
    <message>
        <source>Hatchling survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Sobrev. dos filhotes</translation>
    </message>
    <message>
        <source>Large juvenile survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Sobrev. dos juv. grandes</translation>
    </message>
    <message>
        <source>Hatchlings</source>
        <extracomment>stages name</extracomment>
        <translation>Filhotes</translation>
    </message>
    <message>
        <source>Small juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Juvenis pequenos</translation>
    </message>
    <message>
        <source>Large juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Juvenis grandes</translation>
    </message>
    <message>
        <source>Subadults</source>
        <extracomment>stages name</extracomment>
        <translation>Subadultos</translation>
    </message>
    <message>
        <source>Novice breeders</source>
        <extracomment>stages name</extracomment>
        <translation>Neófitas</translation>
    </message>
    <message>
        <source>Remigrants</source>
        <extracomment>stages name</extracomment>
        <translation>Remigrantes</translation>
    </message>
    <message>
        <source>Mature breeders</source>
        <extracomment>stages name</extracomment>
        <translation>Fêmeas maduras</translation>
    </message>
    <message>
        <source>Eggs or juveniles for the loggerhead</source>
        <extracomment>lesson_title</extracomment>
        <translation>Tartaruga-cabeçuda: ovos ou juvenis</translation>
    </message>
    <message>
        <source>Loggerheads decline by 5.5% a year. We can guard the nests on the beach, or keep juveniles out of fishing nets. Which would you fund?</source>
        <extracomment>lesson caption</extracomment>
        <translation>As tartarugas-cabeçudas diminuem 5,5% ao ano. Podemos vigiar os ninhos na praia ou manter os juvenis fora das redes de pesca. O que você financiaria?</translation>
    </message>
    <message>
        <source>The juveniles. The next steps try each in turn.</source>
        <extracomment>view answer</extracomment>
        <translation>Os juvenis. As próximas etapas testam uma opção de cada vez.</translation>
    </message>
    <message>
        <source>Suppose that every single hatchling survives its first year. The decline slows, but λ is still below 1.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Suponha que todos os filhotes sobrevivam ao primeiro ano. O declínio fica mais lento, mas λ ainda é menor que 1.</translation>
    </message>
    <message>
        <source>The elasticities say why. λ hangs on the long years spent as a juvenile or an adult, and hardly on the eggs.</source>
        <extracomment>lesson caption</extracomment>
        <translation>As elasticidades dizem por quê. λ depende dos longos anos passados como juvenil ou adulto, e quase nada dos ovos.</translation>
    </message>
    <message>
        <source>Protect the large juveniles instead. λ reaches 1 when their yearly survival rises from 67.6% to 76.6%.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Em vez disso, proteja os juvenis grandes. λ chega a 1 quando a sobrevivência anual deles sobe de 67,6% para 76,6%.</translation>
    </message>
    <message>
        <source>At 80% the population grows by 2.1% a year. The gain compounds over the stage&apos;s eight years: 3.9 times as many live through it.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Com 80%, a população cresce 2,1% ao ano. O ganho se acumula pelos oito anos do estágio: 3,9 vezes mais juvenis o atravessam.</translation>
    </message>
</context>
<context>
    <name>Example loggerhead-worksheet</name>
    <message>
        <source>Loggerhead worksheet</source>
        <extracomment>title
----------
lesson_title</extracomment>
        <translation>Roteiro da tartaruga-cabeçuda</translation>
    </message>
    <message>
        <source>Find what would save a turtle, and advise a ministry. For a class, choose Lesson ▸ Save a student&apos;s copy.</source>
        <extracomment>notes</extracomment>
        <translation>Descobrir o que salvaria uma tartaruga e aconselhar um ministério. Para uma turma, escolha Lição ▸ Salvar uma cópia do estudante.</translation>
    </message>
    <message>
        <source>Crouse, Crowder &amp; Caswell 1987</source>
        <extracomment>source</extracomment>
        <translation>Crouse, Crowder &amp; Caswell 1987</translation>
    </message>
    <message>
        <source>Hatchling survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Sobrev. dos filhotes</translation>
    </message>
    <message>
        <source>Large juvenile survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Sobrev. dos juv. grandes</translation>
    </message>
    <message>
        <source>Hatchlings</source>
        <extracomment>stages name</extracomment>
        <translation>Filhotes</translation>
    </message>
    <message>
        <source>Small juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Juvenis pequenos</translation>
    </message>
    <message>
        <source>Large juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Juvenis grandes</translation>
    </message>
    <message>
        <source>Subadults</source>
        <extracomment>stages name</extracomment>
        <translation>Subadultos</translation>
    </message>
    <message>
        <source>Novice breeders</source>
        <extracomment>stages name</extracomment>
        <translation>Neófitas</translation>
    </message>
    <message>
        <source>Remigrants</source>
        <extracomment>stages name</extracomment>
        <translation>Remigrantes</translation>
    </message>
    <message>
        <source>Mature breeders</source>
        <extracomment>stages name</extracomment>
        <translation>Fêmeas maduras</translation>
    </message>
    <message>
        <source>By how much does this population change each year in the long run, and how long does it take to halve? Why does it rise at first?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Quanto esta população varia por ano a longo prazo, e em quanto tempo cai à metade? Por que ela aumenta no início?</translation>
    </message>
    <message>
        <source>It falls by 5.5% a year, and halves in 12.3 years. The start has far more breeders than the stable distribution.</source>
        <extracomment>view answer</extracomment>
        <translation>Ela cai 5,5% ao ano e se reduz à metade em 12,3 anos. O estado inicial tem muito mais reprodutoras do que a distribuição estável.</translation>
    </message>
    <message>
        <source>Which stage is the commonest in the long run, and which has the highest reproductive value? Why are they not the same?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Qual estágio é o mais comum a longo prazo, e qual tem o maior valor reprodutivo? Por que não são o mesmo?</translation>
    </message>
    <message>
        <source>Small juveniles are 67% of all, but few of them will breed. A mature breeder is worth 586 hatchlings.</source>
        <extracomment>view answer</extracomment>
        <translation>Os juvenis pequenos são 67% do total, mas poucos vão se reproduzir. Uma fêmea madura vale 586 filhotes.</translation>
    </message>
    <message>
        <source>Volunteers guard the nests. Raise the survival of hatchlings as far as it can go. What is λ then, and is that enough?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Voluntários protegem os ninhos. Aumente ao máximo a sobrevivência dos filhotes. Quanto vale λ então, e isso basta?</translation>
    </message>
    <message>
        <source>0.965, so the decline slows but goes on.</source>
        <extracomment>view answer</extracomment>
        <translation>0,965: o declínio fica mais lento, mas continua.</translation>
    </message>
    <message>
        <source>On which arrows does λ depend most, and on which least? What does that suggest about nests?</source>
        <extracomment>lesson caption</extracomment>
        <translation>De quais setas λ mais depende, e de quais menos? O que isso sugere sobre os ninhos?</translation>
    </message>
    <message>
        <source>Most on staying alive as a mature breeder (23%) or a small juvenile (18%), and little on eggs. Nests are a weak lever.</source>
        <extracomment>view answer</extracomment>
        <translation>Sobretudo da sobrevivência das fêmeas maduras (23%) e dos juvenis pequenos (18%), e pouco dos ovos. Agir nos ninhos tem pouco efeito.</translation>
    </message>
    <message>
        <source>Escape hatches in shrimp nets save large juveniles. Which yearly survival stops the decline, and what share of their present deaths must be prevented?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Dispositivos de exclusão de tartarugas nas redes de camarão salvam juvenis grandes. Que sobrevivência anual detém o declínio, e que parte das mortes atuais deles é preciso evitar?</translation>
    </message>
    <message>
        <source>76.6%, which prevents 28% of their deaths.</source>
        <extracomment>view answer</extracomment>
        <translation>76,6%, o que evita 28% das mortes.</translation>
    </message>
    <message>
        <source>Suppose instead that more eggs could be laid. By what factor would every clutch have to grow? How does that follow from R0, under Details?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Suponha agora que fosse possível pôr mais ovos. Por que fator cada desova teria de crescer? Como isso decorre de R0, em Detalhes?</translation>
    </message>
    <message>
        <source>By 2.72, the inverse of R0, which is 0.367.</source>
        <extracomment>view answer</extracomment>
        <translation>Por 2,72, o inverso de R0, que é 0,367.</translation>
    </message>
    <message>
        <source>The ministry wants the population to recover. Meet the goal with measures that you think possible, then write your advice. Name something that the model leaves out.</source>
        <extracomment>lesson caption</extracomment>
        <translation>O ministério quer que a população se recupere. Atinja a meta com medidas que julgue viáveis e escreva seu parecer. Cite algo que o modelo ignora.</translation>
    </message>
    <message>
        <source>Nets come first: 79.9% for large juveniles does it alone, and guarded nests ease that a little. The model has no crowding, no bad years, no males and no costs.</source>
        <extracomment>view answer</extracomment>
        <translation>As redes vêm primeiro: 79,9% para os juvenis grandes bastam, e proteger os ninhos ajuda um pouco. O modelo ignora a densidade, os anos ruins, os machos e os custos.</translation>
    </message>
</context>
<context>
    <name>Example logistic-map</name>
    <message>
        <source>Logistic map</source>
        <extracomment>title</extracomment>
        <translation>Mapa logístico</translation>
    </message>
    <message>
        <source>One line, N(t+1) = r N (1 − N), leads from equilibrium through cycles to chaos as r rises. N is a share of the most that there could be.</source>
        <extracomment>notes</extracomment>
        <translation>Uma só linha, N(t+1) = r N (1 − N), leva do equilíbrio aos ciclos e ao caos à medida que r sobe. N é uma fração do máximo que poderia haver.</translation>
    </message>
    <message>
        <source>After May 1976</source>
        <extracomment>source</extracomment>
        <translation>Baseado em May 1976</translation>
    </message>
    <message>
        <source>Growth factor when rare</source>
        <extracomment>parameters label</extracomment>
        <translation>Fator em baixa densidade</translation>
    </message>
    <message>
        <source>Density</source>
        <extracomment>parameters label</extracomment>
        <translation>Densidade</translation>
    </message>
    <message>
        <source>Population</source>
        <extracomment>stages name</extracomment>
        <translation>População</translation>
    </message>
    <message>
        <source>From equilibrium to chaos</source>
        <extracomment>lesson_title</extracomment>
        <translation>Do equilíbrio ao caos</translation>
    </message>
    <message>
        <source>The curve gives the next generation&apos;s N from this one&apos;s, and the diagonal carries it back. Press Play. At r = 2.8 the path spirals in on their crossing, N* = 1 − 1/r = 0.643.</source>
        <extracomment>lesson caption</extracomment>
        <translation>A curva dá o N da próxima geração a partir do atual, e a diagonal o traz de volta. Clique em Animar. Com r = 2,8, a trajetória converge em espiral para o cruzamento, N* = 1 − 1/r = 0,643.</translation>
    </message>
    <message>
        <source>Beyond r = 3 the curve crosses more steeply than −1, and each correction overshoots. At r = 3.2 the population swings between 0.51 and 0.80.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Além de r = 3, a curva cruza com inclinação mais acentuada que −1, e cada correção passa do ponto. Com r = 3,2, a população oscila entre 0,51 e 0,80.</translation>
    </message>
    <message>
        <source>At r = 3.5 that cycle has split into one of four generations. The splits come faster and faster, and by r = 3.57 there is no cycle left.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Com r = 3,5, esse ciclo já se desdobrou num de quatro gerações. Os desdobramentos vêm cada vez mais depressa, e em r = 3,57 não resta nenhum ciclo.</translation>
    </message>
    <message>
        <source>At r = 3.9, chaos. The pinned run starts from 0.1 and this one from 0.1001. For how long do they stay together?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Com r = 3,9, o caos. A simulação fixada parte de 0,1 e esta, de 0,1001. Por quanto tempo ficam juntas?</translation>
    </message>
    <message>
        <source>For about a dozen generations. After that, one says nothing about the other.</source>
        <extracomment>view answer</extracomment>
        <translation>Por cerca de uma dúzia de gerações. Depois, uma nada diz sobre a outra.</translation>
    </message>
    <message>
        <source>There is order inside the chaos: at r = 3.83, a cycle of three generations. Drag the Now line through the diagram to find other such windows.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Há ordem dentro do caos: com r = 3,83, um ciclo de três gerações. Arraste a linha Agora pelo diagrama para achar outras janelas assim.</translation>
    </message>
</context>
<context>
    <name>Example logistic-prey</name>
    <message>
        <source>Prey with a limit</source>
        <extracomment>title</extracomment>
        <translation>Presas com um limite</translation>
    </message>
    <message>
        <source>When the prey limit themselves, the cycles die away. Prey are counted as a share of their carrying capacity. They settle at d/c, whatever their own growth rate; raise d above c and the predators die out.</source>
        <extracomment>notes</extracomment>
        <translation>Quando as presas limitam a si mesmas, os ciclos se dissipam. As presas são contadas como fração da capacidade de suporte. Elas se estabilizam em d/c, seja qual for sua taxa de crescimento; aumente d acima de c e os predadores se extinguem.</translation>
    </message>
    <message>
        <source>The Lotka-Volterra equations, with logistic prey. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>As equações de Lotka-Volterra, com presas logísticas. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Prey growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Crescimento das presas</translation>
    </message>
    <message>
        <source>Predation rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de predação</translation>
    </message>
    <message>
        <source>Predator births per prey</source>
        <extracomment>parameters label</extracomment>
        <translation>Predadores gerados por presa</translation>
    </message>
    <message>
        <source>Predator deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalidade do predador</translation>
    </message>
    <message>
        <source>Prey</source>
        <extracomment>variables label</extracomment>
        <translation>Presas</translation>
    </message>
    <message>
        <source>Predators</source>
        <extracomment>variables label</extracomment>
        <translation>Predadores</translation>
    </message>
</context>
<context>
    <name>Example lynx-hare</name>
    <message>
        <source>Lynx and hare</source>
        <extracomment>title</extracomment>
        <translation>Lince e lebre</translation>
    </message>
    <message>
        <source>Predators that can eat only so fast drive a cycle that keeps itself going. A lynx eats at half its top speed when there are alpha hares. Try alpha = 0.5, 3, 4 and 7: the cycle shrinks as alpha rises, and ends at 10/3.</source>
        <extracomment>notes</extracomment>
        <translation>Predadores com um limite de consumo geram um ciclo que se mantém sozinho. Um lince come à metade do ritmo máximo quando há alpha lebres. Experimente alpha = 0,5; 3; 4 e 7: o ciclo encolhe à medida que alpha sobe e termina em 10/3.</translation>
    </message>
    <message>
        <source>A classroom model: logistic prey, and predators that become sated. The values are not fitted to field data.</source>
        <extracomment>source</extracomment>
        <translation>Um modelo didático: presas logísticas e predadores que se saciam. Os valores não foram ajustados a dados de campo.</translation>
    </message>
    <message>
        <source>Hare growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Crescimento das lebres</translation>
    </message>
    <message>
        <source>Hare capacity</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacidade de suporte</translation>
    </message>
    <message>
        <source>Most hares eaten per lynx</source>
        <extracomment>parameters label</extracomment>
        <translation>Consumo máximo por lince</translation>
    </message>
    <message>
        <source>Lynx deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalidade do lince</translation>
    </message>
    <message>
        <source>Greatest lynx birth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Natalidade máxima do lince</translation>
    </message>
    <message>
        <source>Hares at half intake</source>
        <extracomment>parameters label</extracomment>
        <translation>Lebres na meia-saturação</translation>
    </message>
    <message>
        <source>Hares</source>
        <extracomment>variables label</extracomment>
        <translation>Lebres</translation>
    </message>
    <message>
        <source>Lynx</source>
        <extracomment>variables label</extracomment>
        <translation>Linces</translation>
    </message>
</context>
<context>
    <name>Example lynx-hare-drift</name>
    <message>
        <source>Lynx and hare, drifting</source>
        <extracomment>title</extracomment>
        <translation>Lince e lebre, em mudança</translation>
    </message>
    <message>
        <source>As hares slowly get harder to catch, the cycle fades and stops. Here alpha is a variable, drifting towards alpha_m at rate h. The swings die away once it has passed 10/3. Set alpha_m below that and they never do.</source>
        <extracomment>notes</extracomment>
        <translation>À medida que as lebres ficam mais difíceis de capturar, o ciclo enfraquece e cessa. Aqui alpha é uma variável, que se desloca devagar para alpha_m à taxa h. As oscilações se dissipam quando ela passa de 10/3. Ponha alpha_m abaixo disso e elas nunca cessam.</translation>
    </message>
    <message>
        <source>The lynx and hare model, with a drifting half-saturation. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>O modelo do lince e da lebre, com uma meia-saturação que muda aos poucos. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Hare growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Crescimento das lebres</translation>
    </message>
    <message>
        <source>Hare capacity</source>
        <extracomment>parameters label</extracomment>
        <translation>Capacidade de suporte</translation>
    </message>
    <message>
        <source>Most hares eaten per lynx</source>
        <extracomment>parameters label</extracomment>
        <translation>Consumo máximo por lince</translation>
    </message>
    <message>
        <source>Lynx deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalidade do lince</translation>
    </message>
    <message>
        <source>Greatest lynx birth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Natalidade máxima do lince</translation>
    </message>
    <message>
        <source>Speed of drift</source>
        <extracomment>parameters label</extracomment>
        <translation>Ritmo da mudança</translation>
    </message>
    <message>
        <source>Final half saturation</source>
        <extracomment>parameters label</extracomment>
        <translation>Meia-saturação final</translation>
    </message>
    <message>
        <source>Hares</source>
        <extracomment>variables label</extracomment>
        <translation>Lebres</translation>
    </message>
    <message>
        <source>Lynx</source>
        <extracomment>variables label</extracomment>
        <translation>Linces</translation>
    </message>
    <message>
        <source>Half saturation</source>
        <extracomment>variables label</extracomment>
        <translation>Meia-saturação</translation>
    </message>
</context>
<context>
    <name>Example malaria</name>
    <message>
        <source>Malaria and a larvicide</source>
        <extracomment>title</extracomment>
        <translation>Malária e um larvicida</translation>
    </message>
    <message>
        <source>A living larvicide can end malaria without ending the mosquitoes. It adds theta1*B to their death rate. Of the six equilibria, the stable one still has the disease; double theta1 to 0.002 and it dies out.</source>
        <extracomment>notes</extracomment>
        <translation>Um larvicida vivo pode acabar com a malária sem acabar com os mosquitos. Ele soma theta1*B à mortalidade deles. Dos seis equilíbrios, o estável ainda tem a doença; dobre theta1 para 0,002 e ela se extingue.</translation>
    </message>
    <message>
        <source>After Pandey et al. 2018. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Baseado em Pandey et al. 2018. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Larvicide effect</source>
        <extracomment>parameters label</extracomment>
        <translation>Efeito do larvicida</translation>
    </message>
    <message>
        <source>Human arrivals</source>
        <extracomment>parameters label</extracomment>
        <translation>Chegada de pessoas</translation>
    </message>
    <message>
        <source>Human deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalidade humana</translation>
    </message>
    <message>
        <source>Human infection</source>
        <extracomment>parameters label</extracomment>
        <translation>Infecção humana</translation>
    </message>
    <message>
        <source>Recovery rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Recuperação</translation>
    </message>
    <message>
        <source>Malaria deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Morte por malária</translation>
    </message>
    <message>
        <source>Mosquito births</source>
        <extracomment>parameters label</extracomment>
        <translation>Natalidade do mosquito</translation>
    </message>
    <message>
        <source>Mosquito deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalidade do mosquito</translation>
    </message>
    <message>
        <source>Mosquito limit</source>
        <extracomment>parameters label</extracomment>
        <translation>Limite de mosquitos</translation>
    </message>
    <message>
        <source>Mosquito infection</source>
        <extracomment>parameters label</extracomment>
        <translation>Infecção de mosquitos</translation>
    </message>
    <message>
        <source>Larvicide growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Crescimento do larvicida</translation>
    </message>
    <message>
        <source>Larvicide feeding</source>
        <extracomment>parameters label</extracomment>
        <translation>Nutrição do larvicida</translation>
    </message>
    <message>
        <source>Larvicide limit</source>
        <extracomment>parameters label</extracomment>
        <translation>Limite do larvicida</translation>
    </message>
    <message>
        <source>Healthy people</source>
        <extracomment>variables label</extracomment>
        <translation>Pessoas sadias</translation>
    </message>
    <message>
        <source>Infected people</source>
        <extracomment>variables label</extracomment>
        <translation>Pessoas infectadas</translation>
    </message>
    <message>
        <source>Clean mosquitoes</source>
        <extracomment>variables label</extracomment>
        <translation>Mosquitos sadios</translation>
    </message>
    <message>
        <source>Carriers</source>
        <extracomment>variables label</extracomment>
        <translation>Portadores</translation>
    </message>
    <message>
        <source>Larvicide</source>
        <extracomment>variables label</extracomment>
        <translation>Larvicida</translation>
    </message>
    <message>
        <source>All mosquitoes</source>
        <extracomment>outputs label</extracomment>
        <translation>Total de mosquitos</translation>
    </message>
</context>
<context>
    <name>Example marked-plants</name>
    <message>
        <source>A plant, from marked individuals</source>
        <extracomment>title</extracomment>
        <translation>Uma planta, a partir de indivíduos marcados</translation>
    </message>
    <message>
        <source>A matrix is only as sure as its sample. These 150 plants were marked, and found again a year later. The 36 new seedlings were shared among the flowering plants by their fruits.</source>
        <extracomment>notes</extracomment>
        <translation>Uma matriz é tão segura quanto a sua amostra. Estas 150 plantas foram marcadas, e reencontradas um ano depois. As 36 novas plântulas foram repartidas entre as plantas floridas segundo os seus frutos.</translation>
    </message>
    <message>
        <source>Made up for teaching</source>
        <extracomment>source</extracomment>
        <translation>Inventado para o ensino</translation>
    </message>
    <message>
        <source>Seedling</source>
        <extracomment>stages name</extracomment>
        <translation>Plântula</translation>
    </message>
    <message>
        <source>Rosette</source>
        <extracomment>stages name</extracomment>
        <translation>Roseta</translation>
    </message>
    <message>
        <source>Flowering</source>
        <extracomment>stages name</extracomment>
        <translation>Em flor</translation>
    </message>
    <message>
        <source>Each rate is a count over the number that began in that stage. Of 60 seedlings, 21 became rosettes: 0.35.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Cada taxa é um número de indivíduos, dividido pelos que começaram no estágio. De 60 plântulas, 21 viraram rosetas: 0,35.</translation>
    </message>
    <message>
        <source>Other plants would have given other rates. Drawn again and again from this sample, λ falls on both sides of 1.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Outras plantas teriam dado outras taxas. Sorteando muitas vezes desta amostra, λ cai dos dois lados de 1.</translation>
    </message>
    <message>
        <source>Where should next year&apos;s work go? Most doubt comes from the seedlings of the 15 flowering plants, which differ greatly in fruits.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Onde concentrar o trabalho do ano que vem? A maior incerteza vem das plântulas das 15 plantas floridas, que diferem muito em frutos.</translation>
    </message>
    <message>
        <source>The rates make a life cycle, and λ = 0.972. Would another sample have said the same?</source>
        <extracomment>lesson caption</extracomment>
        <translation>As taxas formam um ciclo de vida, e λ = 0,972. Outra amostra teria dito o mesmo?</translation>
    </message>
</context>
<context>
    <name>Example mealworm</name>
    <message>
        <source>Mealworm beetle</source>
        <extracomment>title</extracomment>
        <translation>Tenébrio</translation>
    </message>
    <message>
        <source>Four stages wobble, then settle into steady growth. The density slider adds crowding, which stops it.</source>
        <extracomment>notes</extracomment>
        <translation>Quatro estágios oscilam e depois entram em crescimento constante. O controle de densidade acrescenta o adensamento, que o detém.</translation>
    </message>
    <message>
        <source>Tenebrio molitor, after Bogri, Berrig &amp; Bolduan</source>
        <extracomment>source</extracomment>
        <translation>Tenebrio molitor, baseado em Bogri, Berrig &amp; Bolduan</translation>
    </message>
    <message>
        <source>Survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Sobrevivência</translation>
    </message>
    <message>
        <source>Fecundity</source>
        <extracomment>parameters label</extracomment>
        <translation>Fecundidade</translation>
    </message>
    <message>
        <source>Density</source>
        <extracomment>parameters label</extracomment>
        <translation>Densidade</translation>
    </message>
    <message>
        <source>Eggs</source>
        <extracomment>stages name</extracomment>
        <translation>Ovos</translation>
    </message>
    <message>
        <source>Larvae</source>
        <extracomment>stages name</extracomment>
        <translation>Larvas</translation>
    </message>
    <message>
        <source>Pupae</source>
        <extracomment>stages name</extracomment>
        <translation>Pupas</translation>
    </message>
    <message>
        <source>Adults</source>
        <extracomment>stages name</extracomment>
        <translation>Adultos</translation>
    </message>
    <message>
        <source>The mealworm lecture</source>
        <extracomment>lesson_title</extracomment>
        <translation>A aula do tenébrio</translation>
    </message>
    <message>
        <source>Each arrow is one cell of the matrix. An adult&apos;s F = 25 eggs are spread over its four steps, and a share s = 0.8 survives: so that cell holds 25 × 0.8 / 4 = 5. The eigenvalues, 1.185, 0.316 ± 0.743i and −0.552, mean growth with a wobble.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Cada seta é uma célula da matriz. Os F = 25 ovos de um adulto repartem-se pelos seus quatro passos, e uma fração s = 0,8 sobrevive: por isso essa célula vale 25 × 0,8 / 4 = 5. Os autovalores (1,185; 0,316 ± 0,743i e −0,552) indicam crescimento com oscilação.</translation>
    </message>
    <message>
        <source>Start with 100 eggs and wait 20 months. The grey curves grow at exactly r = ln λ: one forward from the first total, one back from the last, which hides under the total. Why does only that one fit?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Comece com 100 ovos e espere 20 meses. As curvas cinza crescem exatamente a r = ln λ: uma para a frente, desde o primeiro total; outra para trás, desde o último, escondida sob o total. Por que só esta coincide?</translation>
    </message>
    <message>
        <source>The same counts on a semi-log axis. The lines turn straight and parallel: in the end every stage grows by the same factor.</source>
        <extracomment>lesson caption</extracomment>
        <translation>As mesmas abundâncias em escala semilog. As linhas ficam retas e paralelas: no fim, todos os estágios crescem pelo mesmo fator.</translation>
    </message>
    <message>
        <source>The first two months, enlarged. The first batch of eggs moves through the stages as a wave, and the total falls before it rises.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Os dois primeiros meses, ampliados. A primeira leva de ovos percorre os estágios como uma onda, e o total cai antes de subir.</translation>
    </message>
    <message>
        <source>Growth per step swings, then closes in on λ = 1.185. Its logarithm closes in on r = 0.170 in the same way.</source>
        <extracomment>lesson caption</extracomment>
        <translation>O crescimento por passo oscila e depois converge para λ = 1,185. Seu logaritmo converge do mesmo modo para r = 0,170.</translation>
    </message>
    <message>
        <source>The proportions settle too, on the eigenvector of λ: here pinned for s = 0.8. Where will they settle with s = 0.6?</source>
        <extracomment>lesson caption</extracomment>
        <translation>As proporções também convergem, para o autovetor de λ: aqui fixadas para s = 0,8. Para onde vão convergir com s = 0,6?</translation>
    </message>
    <message>
        <source>Just where they did, on top of the pinned curves: s scales every cell, and so λ (to 0.889), but not its eigenvector. Drag fecundity, and they do move.</source>
        <extracomment>view answer</extracomment>
        <translation>Para o mesmo lugar, sobre as curvas fixadas: s multiplica todas as células e, portanto, λ (que vai a 0,889), mas não o autovetor. Arraste a fecundidade, e aí elas mudam.</translation>
    </message>
    <message>
        <source>Now crowding cuts fecundity: Beverton-Holt with a = 1. The population falls, but only towards N* = 2.2, where F* = 7.8125 makes λ = 1. The proportions settle on that matrix&apos;s eigenvector.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agora o adensamento reduz a fecundidade: Beverton-Holt com a = 1. A população cai, mas só até N* = 2,2, onde F* = 7,8125 dá λ = 1. As proporções convergem para o autovetor dessa matriz.</translation>
    </message>
    <message>
        <source>Ricker crowding with a = 1, beside Beverton-Holt. The path and N* differ. F* and the proportions do not, because only one fecundity gives λ = 1.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Dependência da densidade de Ricker com a = 1, ao lado de Beverton-Holt. A trajetória e N* diferem. F* e as proporções não, porque só uma fecundidade dá λ = 1.</translation>
    </message>
    <message>
        <source>The matrix at that equilibrium, which both kinds of crowding share. Only one cell has changed: with F* = 7.8125 in place of 25, it holds 7.8125 × 0.8 / 4 = 1.56 in place of 5.</source>
        <extracomment>lesson caption</extracomment>
        <translation>A matriz nesse equilíbrio, comum aos dois tipos de dependência da densidade. Só uma célula mudou: com F* = 7,8125 em vez de 25, ela vale 7,8125 × 0,8 / 4 = 1,56 em vez de 5.</translation>
    </message>
    <message>
        <source>Its eigenvalues are 1, 0.316 ± 0.514i and −0.366. The first is exactly 1, on the circle, so the population just replaces itself. The others lie inside it, and fade.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Seus autovalores são 1; 0,316 ± 0,514i e −0,366. O primeiro é exatamente 1, sobre o círculo, e a população apenas se repõe. Os outros ficam dentro dele e se dissipam.</translation>
    </message>
</context>
<context>
    <name>Example mealworm-worksheet</name>
    <message>
        <source>Mealworm worksheet</source>
        <extracomment>title
----------
lesson_title</extracomment>
        <translation>Roteiro do tenébrio</translation>
    </message>
    <message>
        <source>From a life cycle to λ, elasticity and crowding. For a class, choose Lesson ▸ Save a student&apos;s copy.</source>
        <extracomment>notes</extracomment>
        <translation>Do ciclo de vida a λ, à elasticidade e à dependência da densidade. Para uma turma, escolha Lição ▸ Salvar uma cópia do estudante.</translation>
    </message>
    <message>
        <source>Tenebrio molitor, after Bogri, Berrig &amp; Bolduan</source>
        <extracomment>source</extracomment>
        <translation>Tenebrio molitor, baseado em Bogri, Berrig &amp; Bolduan</translation>
    </message>
    <message>
        <source>Survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Sobrev.</translation>
    </message>
    <message>
        <source>Fecundity</source>
        <extracomment>parameters label</extracomment>
        <translation>Fecundidade</translation>
    </message>
    <message>
        <source>Density</source>
        <extracomment>parameters label</extracomment>
        <translation>Densidade</translation>
    </message>
    <message>
        <source>Eggs</source>
        <extracomment>stages name</extracomment>
        <translation>Ovos</translation>
    </message>
    <message>
        <source>Larvae</source>
        <extracomment>stages name</extracomment>
        <translation>Larvas</translation>
    </message>
    <message>
        <source>Pupae</source>
        <extracomment>stages name</extracomment>
        <translation>Pupas</translation>
    </message>
    <message>
        <source>Adults</source>
        <extracomment>stages name</extracomment>
        <translation>Adultos</translation>
    </message>
    <message>
        <source>Each arrow is one cell of the matrix. What can become of a larva in one step, and with what chances?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Cada seta é uma célula da matriz. O que pode acontecer a uma larva em um passo, e com que probabilidades?</translation>
    </message>
    <message>
        <source>It stays a larva (0.667), becomes a pupa (0.133) or dies (0.2).</source>
        <extracomment>view answer</extracomment>
        <translation>Ela continua larva (0,667), vira pupa (0,133) ou morre (0,2).</translation>
    </message>
    <message>
        <source>Work out the first two steps by hand, then check them in the table. The population grows in the long run, so why does its total fall at first?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Calcule à mão os dois primeiros passos e confira na tabela. A população cresce a longo prazo; por que o total cai no início?</translation>
    </message>
    <message>
        <source>First 80 larvae; then 53.3 larvae and 10.7 pupae. Nobody is born until there are adults.</source>
        <extracomment>view answer</extracomment>
        <translation>Primeiro 80 larvas; depois 53,3 larvas e 10,7 pupas. Ninguém nasce enquanto não houver adultos.</translation>
    </message>
    <message>
        <source>The pinned run began with eggs, and this one begins with adults. Will its proportions end anywhere else? Write your guess, go on to see the answer, and explain it.</source>
        <extracomment>lesson caption</extracomment>
        <translation>A simulação fixada começou com ovos, e esta começa com adultos. As proporções finais serão outras? Escreva seu palpite, avance para ver o resultado e explique-o.</translation>
    </message>
    <message>
        <source>No. The stable distribution belongs to the matrix. The start decides only the first swings and the size.</source>
        <extracomment>view answer</extracomment>
        <translation>Não. A distribuição estável só depende da matriz. O estado inicial decide apenas as primeiras oscilações e o tamanho.</translation>
    </message>
    <message>
        <source>A keeper wants a steady colony. Which survival gives it? Every cell holds s once: use that to find the same value from the first λ.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Um criador quer uma colônia estacionária. Que sobrevivência dá isso? Cada célula contém s uma vez: use isso para achar o mesmo valor a partir do λ inicial.</translation>
    </message>
    <message>
        <source>0.675. λ is in proportion to s, so divide s by 1.185.</source>
        <extracomment>view answer</extracomment>
        <translation>0,675. λ é proporcional a s; basta dividir s por 1,185.</translation>
    </message>
    <message>
        <source>Now steady it through fecundity. By what percentage must that fall, and by what percentage did survival?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agora obtenha o mesmo pela fecundidade. Em que porcentagem ela precisa cair, e em que porcentagem caiu a sobrevivência?</translation>
    </message>
    <message>
        <source>Fecundity must fall by 69%, to 7.81. Survival had to fall by only 16%.</source>
        <extracomment>view answer</extracomment>
        <translation>A fecundidade precisa cair 69%, até 7,81. Para a sobrevivência, bastaram 16%.</translation>
    </message>
    <message>
        <source>Which cell has the largest elasticity, and what is that of the births? Use the elasticities to explain your last two answers.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Qual célula tem a maior elasticidade, e qual é a dos nascimentos? Use as elasticidades para explicar suas duas últimas respostas.</translation>
    </message>
    <message>
        <source>Larvae staying larvae, with 0.204. Births have 0.158, and F acts on that cell alone, where s acts on all.</source>
        <extracomment>view answer</extracomment>
        <translation>Larvas que continuam larvas, com 0,204. Os nascimentos têm 0,158, e F age só nessa célula, enquanto s age em todas.</translation>
    </message>
    <message>
        <source>Crowding now cuts births. Make the colony settle at the total that the goal names. How does N* depend on a, and what is the growth per step there?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agora a densidade reduz os nascimentos. Leve a colônia ao total de equilíbrio pedido. Como N* depende de a, e qual é ali o crescimento por passo?</translation>
    </message>
    <message>
        <source>Set a to 0.0044. N* is in inverse proportion to a, and at N* the population just replaces itself.</source>
        <extracomment>view answer</extracomment>
        <translation>Ajuste a para 0,0044. N* é inversamente proporcional a a, e em N* a população apenas se repõe.</translation>
    </message>
</context>
<context>
    <name>Example patch-occupancy</name>
    <message>
        <source>Patches occupied</source>
        <extracomment>title</extracomment>
        <translation>Manchas ocupadas</translation>
    </message>
    <message>
        <source>A species that lives in patches dies out while good habitat is still left. Occupied patches colonise empty ones at the rate c, and lose their population at the rate m.</source>
        <extracomment>notes</extracomment>
        <translation>Uma espécie que vive em manchas se extingue quando ainda resta habitat bom. As manchas ocupadas colonizam as vazias à taxa c, e perdem a sua população à taxa m.</translation>
    </message>
    <message>
        <source>Levins 1969, Bulletin of the Entomological Society of America 15: 237-240, with habitat loss as in Nee and May 1992. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Levins 1969, Bulletin of the Entomological Society of America 15: 237-240, com perda de habitat como em Nee e May 1992. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Habitat destroyed</source>
        <extracomment>parameters label</extracomment>
        <translation>Habitat destruído</translation>
    </message>
    <message>
        <source>Colonisation</source>
        <extracomment>parameters label</extracomment>
        <translation>Colonização</translation>
    </message>
    <message>
        <source>Local extinction</source>
        <extracomment>parameters label</extracomment>
        <translation>Extinção local</translation>
    </message>
    <message>
        <source>Share occupied</source>
        <extracomment>variables label</extracomment>
        <translation>Fração ocupada</translation>
    </message>
    <message>
        <source>How much habitat can be lost?</source>
        <extracomment>lesson_title</extracomment>
        <translation>Quanto habitat se pode perder?</translation>
    </message>
    <message>
        <source>Every local population dies out in time, yet the species lasts. It settles in 60% of the patches, and the rest are empty.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Toda população local acaba se extinguindo, e mesmo assim a espécie persiste. Ela se estabiliza em 60% das manchas, e as outras ficam vazias.</translation>
    </message>
    <message>
        <source>Destroy patches, with D = 0.3. The share that is occupied falls to 30%, and just as many good patches stay empty as before.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Destrua manchas, com D = 0,3. A fração ocupada cai para 30%, e ficam vazias tantas manchas boas quanto antes.</translation>
    </message>
    <message>
        <source>The species is lost once 60% of the habitat is gone: as much as it occupied at first.</source>
        <extracomment>lesson caption</extracomment>
        <translation>A espécie desaparece quando 60% do habitat se perde: tanto quanto ela ocupava no início.</translation>
    </message>
</context>
<context>
    <name>Example polar-bear</name>
    <message>
        <source>Polar bear</source>
        <extracomment>title</extracomment>
        <translation>Urso-polar</translation>
    </message>
    <message>
        <source>How often the sea ice is poor decides whether the bears increase or decline. The ice was good in 2001 to 2003 and poor in 2004 and 2005. Females only; the threshold of 100 is illustrative.</source>
        <extracomment>notes</extracomment>
        <translation>A frequência dos anos de gelo marinho ruim decide se os ursos aumentam ou diminuem. O gelo foi bom de 2001 a 2003 e ruim em 2004 e 2005. Só fêmeas; o limiar de 100 é ilustrativo.</translation>
    </message>
    <message>
        <source>Southern Beaufort Sea: Hunter et al. 2010, as distributed with the R package popdemo; the start is scaled to 1,000</source>
        <extracomment>source</extracomment>
        <translation>Sul do mar de Beaufort: Hunter et al. 2010, conforme o pacote popdemo do R; a população inicial foi reescalada para 1000</translation>
    </message>
    <message>
        <source>Years of poor ice</source>
        <extracomment>parameters label</extracomment>
        <translation>Anos de gelo ruim</translation>
    </message>
    <message>
        <source>Adult</source>
        <extracomment>stages name</extracomment>
        <translation>Adultas</translation>
    </message>
    <message>
        <source>With cubs</source>
        <extracomment>stages name</extracomment>
        <translation>Com crias</translation>
    </message>
    <message>
        <source>With yearlings</source>
        <extracomment>stages name</extracomment>
        <translation>Com crias de 1 ano</translation>
    </message>
    <message>
        <source>Polar bears and sea ice</source>
        <extracomment>lesson_title</extracomment>
        <translation>Ursos-polares e gelo marinho</translation>
    </message>
    <message>
        <source>With good ice every year, a typical population grows by about 5% a year.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Com gelo bom todos os anos, uma população típica cresce cerca de 5% ao ano.</translation>
    </message>
    <message>
        <source>Now one year in five has poor ice. Four good years to each bad one: do the bears still increase?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agora um ano em cada cinco tem gelo ruim. Quatro anos bons para cada ano ruim: os ursos ainda aumentam?</translation>
    </message>
    <message>
        <source>No: a typical population shrinks by about 1% a year.</source>
        <extracomment>view answer</extracomment>
        <translation>Não: uma população típica diminui cerca de 1% ao ano.</translation>
    </message>
    <message>
        <source>A typical run&apos;s growth falls to 1 when about one year in six is poor. The mean matrix would promise growth for a little longer.</source>
        <extracomment>lesson caption</extracomment>
        <translation>O crescimento de uma simulação típica cai a 1 quando cerca de um ano em cada seis é ruim. A matriz média prometeria crescimento até um pouco além.</translation>
    </message>
    <message>
        <source>The same share of poor years, but now they come in spells: each year repeats the last with a chance of 0.7, or else is drawn anew. The runs fan out, and the risk rises.</source>
        <extracomment>lesson caption</extracomment>
        <translation>A mesma fração de anos ruins, mas agora em séries: cada ano repete o anterior com probabilidade 0,7, ou então é sorteado de novo. As simulações se abrem em leque, e o risco sobe.</translation>
    </message>
    <message>
        <source>Follow one run. A poor year, like 2004 or 2005, takes a fifth to a quarter of the bears, and a good year gives back about a twentieth.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Acompanhe uma simulação. Um ano ruim, como 2004 ou 2005, leva de um quinto a um quarto dos ursos, e um ano bom devolve cerca de um vigésimo.</translation>
    </message>
</context>
<context>
    <name>Example predator-prey</name>
    <message>
        <source>Predator and prey</source>
        <extracomment>title</extracomment>
        <translation>Predador e presa</translation>
    </message>
    <message>
        <source>Prey and predators chase each other round the same loop for ever. Each start has its own closed orbit, so linearisation cannot classify the centre. Add a little crowding (l = m = 0.01) and the loops become a spiral; at l = 0.05 the prey are too few to feed any predators.</source>
        <extracomment>notes</extracomment>
        <translation>Presas e predadores perseguem-se para sempre na mesma órbita. Cada estado inicial tem a sua órbita fechada, por isso a linearização não consegue classificar o centro. Acrescente um pouco de competição intraespecífica (l = m = 0,01) e as órbitas tornam-se uma espiral; com l = 0,05, as presas são poucas demais para alimentar predadores.</translation>
    </message>
    <message>
        <source>The Lotka-Volterra equations, with crowding. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>As equações de Lotka-Volterra, com competição intraespecífica. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Prey growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Crescimento das presas</translation>
    </message>
    <message>
        <source>Predation rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de predação</translation>
    </message>
    <message>
        <source>Predator births per prey</source>
        <extracomment>parameters label</extracomment>
        <translation>Predadores gerados por presa</translation>
    </message>
    <message>
        <source>Predator deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalidade do predador</translation>
    </message>
    <message>
        <source>Prey crowding</source>
        <extracomment>parameters label</extracomment>
        <translation>Competição (presas)</translation>
    </message>
    <message>
        <source>Predator crowding</source>
        <extracomment>parameters label</extracomment>
        <translation>Competição (predadores)</translation>
    </message>
    <message>
        <source>Prey</source>
        <extracomment>variables label</extracomment>
        <translation>Presas</translation>
    </message>
    <message>
        <source>Predators</source>
        <extracomment>variables label</extracomment>
        <translation>Predadores</translation>
    </message>
</context>
<context>
    <name>Example rabbits</name>
    <message>
        <source>Fibonacci&apos;s rabbits</source>
        <extracomment>title</extracomment>
        <translation>Os coelhos de Fibonacci</translation>
    </message>
    <message>
        <source>Pairs that never die count out the Fibonacci numbers. Growth per step closes in on the golden ratio.</source>
        <extracomment>notes</extracomment>
        <translation>Casais que nunca morrem geram os números de Fibonacci. O crescimento por passo converge para a razão áurea.</translation>
    </message>
    <message>
        <source>Leonardo of Pisa, Liber Abaci, 1202</source>
        <extracomment>source</extracomment>
        <translation>Leonardo de Pisa, Liber Abaci, 1202</translation>
    </message>
    <message>
        <source>Immature</source>
        <extracomment>stages name</extracomment>
        <translation>Imaturos</translation>
    </message>
    <message>
        <source>Mature</source>
        <extracomment>stages name</extracomment>
        <translation>Maduros</translation>
    </message>
    <message>
        <source>Fibonacci and the golden ratio</source>
        <extracomment>lesson_title</extracomment>
        <translation>Fibonacci e a razão áurea</translation>
    </message>
    <message>
        <source>A young pair takes a month to mature. A mature pair never dies, and bears one new pair every month. How many pairs are there after a year?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Um casal jovem leva um mês para amadurecer. Um casal maduro nunca morre e gera um novo casal por mês. Quantos casais há depois de um ano?</translation>
    </message>
    <message>
        <source>233 pairs. The next step counts them.</source>
        <extracomment>view answer</extracomment>
        <translation>233 casais. A próxima etapa faz a conta.</translation>
    </message>
    <message>
        <source>Follow the matrix one step at a time. Each total is the sum of the two before it: 1, 1, 2, 3, 5, 8… Press Play to go on to the twelfth month, and 233 pairs.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Siga a matriz passo a passo. Cada total é a soma dos dois anteriores: 1, 1, 2, 3, 5, 8… Clique em Animar para chegar ao décimo segundo mês e aos 233 casais.</translation>
    </message>
    <message>
        <source>Divide each total by the one before. The ratios overshoot and undershoot, and close in on 1.618: the golden ratio.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Divida cada total pelo anterior. As razões ficam ora acima, ora abaixo, e convergem para 1,618: a razão áurea.</translation>
    </message>
    <message>
        <source>That number is the larger root of λ² = λ + 1. The other root, −0.618, is the zigzag: its term changes sign each month, and fades.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Esse número é a maior raiz de λ² = λ + 1. A outra raiz, −0,618, é o zigue-zague: seu termo muda de sinal a cada mês e se dissipa.</translation>
    </message>
</context>
<context>
    <name>Example salmon</name>
    <message>
        <source>Salmon</source>
        <extracomment>title</extracomment>
        <translation>Salmão</translation>
    </message>
    <message>
        <source>Fish that breed once and die repeat a three-year cycle for ever. λ is 1, but the proportions never settle.</source>
        <extracomment>notes</extracomment>
        <translation>Peixes que se reproduzem uma vez e morrem repetem para sempre um ciclo de três anos. λ é 1, mas as proporções nunca se estabilizam.</translation>
    </message>
    <message>
        <source>A classroom example with illustrative values</source>
        <extracomment>source
----------
model source</extracomment>
        <translation>Um exemplo didático com valores ilustrativos</translation>
    </message>
    <message>
        <source>Will the salmon settle?</source>
        <extracomment>lesson_title</extracomment>
        <translation>O salmão vai se estabilizar?</translation>
    </message>
    <message>
        <source>These fish breed once, in their third year, and die: the life cycle is a single loop of three steps. λ is exactly 1. Will the counts level off?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Estes peixes se reproduzem uma vez, no terceiro ano, e morrem: o ciclo de vida é um único circuito de três passos. λ é exatamente 1. As abundâncias vão se estabilizar?</translation>
    </message>
    <message>
        <source>No: they go round in a cycle for ever.</source>
        <extracomment>view answer</extracomment>
        <translation>Não: repetem um ciclo para sempre.</translation>
    </message>
    <message>
        <source>The three year-classes never mix, so each is a population of its own, and the pattern repeats every third year.</source>
        <extracomment>lesson caption</extracomment>
        <translation>As três coortes nunca se misturam; cada uma é uma população à parte, e o padrão se repete a cada três anos.</translation>
    </message>
    <message>
        <source>All three eigenvalues have the same size. None dominates, so the term of the second never fades.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Os três autovalores têm o mesmo módulo. Nenhum domina, por isso o termo do segundo nunca se dissipa.</translation>
    </message>
    <message>
        <source>Let some fish breed a year early. Loops of two and three steps mix the year-classes, and the waves die away.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agora alguns peixes se reproduzem um ano antes. Circuitos de dois e de três passos misturam as coortes, e as ondas se dissipam.</translation>
    </message>
    <message>
        <source>Salmon that sometimes breed early</source>
        <extracomment>model title</extracomment>
        <translation>Salmão com alguma reprodução precoce</translation>
    </message>
</context>
<context>
    <name>Example salmon-declining</name>
    <message>
        <source>Salmon in decline</source>
        <extracomment>title</extracomment>
        <translation>Salmão em declínio</translation>
    </message>
    <message>
        <source>A four-year cycle that shrinks each time round. The semi-log plot shows the steady fall beneath it.</source>
        <extracomment>notes</extracomment>
        <translation>Um ciclo de quatro anos que encolhe a cada volta. O gráfico semilog mostra a queda constante por trás dele.</translation>
    </message>
    <message>
        <source>A classroom example with illustrative values</source>
        <extracomment>source</extracomment>
        <translation>Um exemplo didático com valores ilustrativos</translation>
    </message>
</context>
<context>
    <name>Example salmon-growing</name>
    <message>
        <source>Salmon on the rise</source>
        <extracomment>title</extracomment>
        <translation>Salmão em alta</translation>
    </message>
    <message>
        <source>Better survival makes the four-year cycle grow. It still never smooths out.</source>
        <extracomment>notes</extracomment>
        <translation>Uma sobrevivência melhor faz crescer o ciclo de quatro anos. Mesmo assim, ele nunca se suaviza.</translation>
    </message>
    <message>
        <source>A classroom example with illustrative values</source>
        <extracomment>source</extracomment>
        <translation>Um exemplo didático com valores ilustrativos</translation>
    </message>
</context>
<context>
    <name>Example sheep</name>
    <message>
        <source>New Zealand sheep</source>
        <extracomment>title</extracomment>
        <translation>Ovelhas da Nova Zelândia</translation>
    </message>
    <message>
        <source>A life table of twelve ages. An even start becomes a pyramid within ten years.</source>
        <extracomment>notes</extracomment>
        <translation>Uma tabela de vida com doze idades. Uma distribuição inicial uniforme torna-se uma pirâmide em até dez anos.</translation>
    </message>
    <message>
        <source>Harvesting a flock</source>
        <extracomment>lesson_title</extracomment>
        <translation>Extração num rebanho</translation>
    </message>
    <message>
        <source>Left alone, the flock grows by 17.6% a year. Now 30% of the lambs go to market each year. Does it still grow?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Sem intervenção, o rebanho cresce 17,6% ao ano. Agora 30% das cordeiras vão para o mercado a cada ano. Ele ainda cresce?</translation>
    </message>
    <message>
        <source>Yes, though more slowly.</source>
        <extracomment>view answer</extracomment>
        <translation>Sim, embora mais devagar.</translation>
    </message>
    <message>
        <source>λ stays above 1 until 60% of the lambs are taken. That is 1 − 1/R0: a ewe lamb leaves 2.5 daughters, and only one is needed.</source>
        <extracomment>lesson caption</extracomment>
        <translation>λ fica acima de 1 até que se retirem 60% das cordeiras. Isso é 1 − 1/R0: uma cordeira deixa 2,5 filhas, e só uma é necessária.</translation>
    </message>
    <message>
        <source>Now the pasture is limited. The more is taken, the smaller the flock, so the yield peaks: at 49 lambs a year, with a harvest of 37%.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agora o pasto é limitado. Quanto mais se retira, menor o rebanho, por isso o rendimento tem um máximo: 49 cordeiras por ano, com uma extração de 37%.</translation>
    </message>
    <message>
        <source>A fixed quota is less forgiving than a share. At 45 lambs a year the flock settles. Drag the quota past 49, and it has no equilibrium left.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Uma cota fixa perdoa menos que uma fração. Com 45 cordeiras por ano, o rebanho se estabiliza. Arraste a cota além de 49, e não resta nenhum equilíbrio.</translation>
    </message>
    <message>
        <source>Caughley 1967, Ecology 48: 834–839, as quoted in a Duke University course. We have not seen the paper.</source>
        <extracomment>source</extracomment>
        <translation>Caughley 1967, Ecology 48: 834–839, citado num curso da Universidade Duke. Não vimos o artigo.</translation>
    </message>
</context>
<context>
    <name>Example sir</name>
    <message>
        <source>An epidemic</source>
        <extracomment>title</extracomment>
        <translation>Uma epidemia</translation>
    </message>
    <message>
        <source>An epidemic ends before everyone has been ill, and vaccines can stop it from starting. R0 is how many people each case infects while all are susceptible.</source>
        <extracomment>notes</extracomment>
        <translation>Uma epidemia acaba antes que todos adoeçam, e as vacinas podem impedir que ela comece. R0 é quantas pessoas cada caso infecta enquanto todas são suscetíveis.</translation>
    </message>
    <message>
        <source>Kermack and McKendrick 1927, Proceedings of the Royal Society A 115: 700-721. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Kermack e McKendrick 1927, Proceedings of the Royal Society A 115: 700-721. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Share vaccinated</source>
        <extracomment>parameters label</extracomment>
        <translation>Fração vacinada</translation>
    </message>
    <message>
        <source>Cases from each case</source>
        <extracomment>parameters label</extracomment>
        <translation>Casos por caso</translation>
    </message>
    <message>
        <source>Days infectious</source>
        <extracomment>parameters label</extracomment>
        <translation>Dias de contágio</translation>
    </message>
    <message>
        <source>Susceptible</source>
        <extracomment>variables label</extracomment>
        <translation>Suscetíveis</translation>
    </message>
    <message>
        <source>Infectious</source>
        <extracomment>variables label</extracomment>
        <translation>Infecciosos</translation>
    </message>
    <message>
        <source>Immune</source>
        <extracomment>variables label</extracomment>
        <translation>Imunes</translation>
    </message>
    <message>
        <source>R0 and herd immunity</source>
        <extracomment>lesson_title</extracomment>
        <translation>R0 e imunidade coletiva</translation>
    </message>
    <message>
        <source>With R0 = 3, cases rise until only a third of the people are susceptible. The epidemic then fades, and 6% are never infected.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Com R0 = 3, os casos sobem até que só um terço das pessoas seja suscetível. A epidemia então declina, e 6% nunca se infectam.</translation>
    </message>
    <message>
        <source>Vaccinate at the start, with v = 0.4. The peak comes later, and falls from 301 cases to 71.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Vacine no início, com v = 0,4. O pico vem mais tarde, e cai de 301 casos para 71.</translation>
    </message>
    <message>
        <source>Once the vaccinated share passes 1 − 1/R0, each case causes less than one more. At v = 0.7 there is no epidemic, even among those who are not vaccinated.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Quando a fração vacinada passa de 1 − 1/R0, cada caso causa menos de um outro. Com v = 0,7 não há epidemia, nem entre os não vacinados.</translation>
    </message>
</context>
<context>
    <name>Example source-sink</name>
    <message>
        <source>Source and sink</source>
        <extracomment>title</extracomment>
        <translation>Fonte e sumidouro</translation>
    </message>
    <message>
        <source>Most of a population can live where it could not last alone. Good habitat has K breeding sites, and the birds that find none breed in poor habitat. They are counted after breeding.</source>
        <extracomment>notes</extracomment>
        <translation>A maior parte de uma população pode viver onde não persistiria sozinha. O habitat bom tem K locais de reprodução, e as aves que não acham um se reproduzem no habitat ruim. Elas são contadas após a reprodução.</translation>
    </message>
    <message>
        <source>After Pulliam 1988, American Naturalist 132: 652-661. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Segundo Pulliam 1988, American Naturalist 132: 652-661. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Good sites</source>
        <extracomment>parameters label</extracomment>
        <translation>Locais bons</translation>
    </message>
    <message>
        <source>Young in good habitat</source>
        <extracomment>parameters label</extracomment>
        <translation>Filhotes no habitat bom</translation>
    </message>
    <message>
        <source>Young in poor habitat</source>
        <extracomment>parameters label</extracomment>
        <translation>Filhotes no habitat ruim</translation>
    </message>
    <message>
        <source>Adult survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Sobrevivência adulta</translation>
    </message>
    <message>
        <source>Survival of the young</source>
        <extracomment>parameters label</extracomment>
        <translation>Sobrevivência juvenil</translation>
    </message>
    <message>
        <source>Good habitat</source>
        <extracomment>stages name</extracomment>
        <translation>Habitat bom</translation>
    </message>
    <message>
        <source>Poor habitat</source>
        <extracomment>stages name</extracomment>
        <translation>Habitat ruim</translation>
    </message>
    <message>
        <source>Where the birds are, and where they come from</source>
        <extracomment>lesson_title</extracomment>
        <translation>Onde estão as aves, e de onde elas vêm</translation>
    </message>
    <message>
        <source>In good habitat the birds multiply by 1.3 a year, and in poor habitat by 0.9. The good sites fill first, and then the surplus spills over.</source>
        <extracomment>lesson caption</extracomment>
        <translation>No habitat bom as aves se multiplicam por 1,3 ao ano, e no ruim por 0,9. Os locais bons se enchem primeiro, e depois o excedente transborda.</translation>
    </message>
    <message>
        <source>In the end the sink holds 270 birds, and the source only 130. A survey would take the poor habitat for the one to protect.</source>
        <extracomment>lesson caption</extracomment>
        <translation>No fim, o sumidouro tem 270 aves, e a fonte só 130. Um levantamento tomaria o habitat ruim pelo que deve ser protegido.</translation>
    </message>
    <message>
        <source>Now lose half of the good sites. The sink is untouched, yet it falls to 135: its birds all came from the source.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agora perca metade dos locais bons. O sumidouro está intacto, e mesmo assim cai para 135: todas as suas aves vinham da fonte.</translation>
    </message>
</context>
<context>
    <name>Example spotted-owl</name>
    <message>
        <source>Northern spotted owl</source>
        <extracomment>title</extracomment>
        <translation>Coruja-pintada-do-norte</translation>
    </message>
    <message>
        <source>A slow decline that better juvenile survival would reverse. Try 0.30.</source>
        <extracomment>notes</extracomment>
        <translation>Um declínio lento, que uma sobrevivência juvenil melhor reverteria. Experimente 0,30.</translation>
    </message>
    <message>
        <source>First-year survival</source>
        <extracomment>parameters label</extracomment>
        <translation>Sobrevivência no 1º ano</translation>
    </message>
    <message>
        <source>Juveniles</source>
        <extracomment>stages name</extracomment>
        <translation>Juvenis</translation>
    </message>
    <message>
        <source>Subadults</source>
        <extracomment>stages name</extracomment>
        <translation>Subadultos</translation>
    </message>
    <message>
        <source>Adults</source>
        <extracomment>stages name</extracomment>
        <translation>Adultos</translation>
    </message>
    <message>
        <source>Saving the spotted owl</source>
        <extracomment>lesson_title</extracomment>
        <translation>Salvar a coruja-pintada</translation>
    </message>
    <message>
        <source>Adults live long, but only 18% of juveniles find a territory and survive. λ is 0.984: a slow slide to extinction.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Os adultos vivem muito, mas só 18% dos juvenis encontram um território e sobrevivem. λ é 0,984: um lento declínio rumo à extinção.</translation>
    </message>
    <message>
        <source>With enough old forest for 30% of juveniles, the decline turns into slow growth. Drag first-year survival to see how thin the margin is.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Com floresta antiga suficiente para 30% dos juvenis, o declínio torna-se um crescimento lento. Arraste a sobrevivência no 1º ano para ver como a margem é estreita.</translation>
    </message>
    <message>
        <source>Or leave the forest as it is, and release 50 juveniles a year. λ is still 0.984, but the owls settle at 557, for as long as the releases go on.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Ou deixe a floresta como está e solte 50 juvenis por ano. λ continua em 0,984, mas as corujas se estabilizam em 557, enquanto durarem as solturas.</translation>
    </message>
    <message>
        <source>A textbook matrix, credited to Lamberson et al. We have not checked its rates against their work.</source>
        <extracomment>source</extracomment>
        <translation>Uma matriz de livro didático, atribuída a Lamberson et al. Não conferimos suas taxas com o trabalho deles.</translation>
    </message>
    <message>
        <source>λ depends most on adult survival. That is 0.94 already, yet there is room enough: λ crosses 1 at 0.958. It would take 30% fewer deaths among adults.</source>
        <extracomment>lesson caption</extracomment>
        <translation>λ depende sobretudo da sobrevivência dos adultos. Ela já é 0,94, mas a margem basta: λ cruza 1 em 0,958. Seriam necessárias 30% menos mortes entre os adultos.</translation>
    </message>
    <message>
        <source>Juvenile survival has more room, and needs more: λ crosses 1 when it reaches 0.256.</source>
        <extracomment>lesson caption</extracomment>
        <translation>A sobrevivência dos juvenis tem mais margem, e precisa de mais: λ cruza 1 quando ela chega a 0,256.</translation>
    </message>
</context>
<context>
    <name>Example teasel</name>
    <message>
        <source>Teasel</source>
        <extracomment>title</extracomment>
        <translation>Cardo-penteador</translation>
    </message>
    <message>
        <source>A plant whose offspring start in four different stages. Some course notes print 0 for small_to_large, which gives λ = 2.322.</source>
        <extracomment>notes</extracomment>
        <translation>Uma planta cuja prole começa em quatro estágios diferentes. Algumas notas de aula trazem 0 em small_to_large, o que dá λ = 2,322.</translation>
    </message>
    <message>
        <source>Werner &amp; Caswell 1977</source>
        <extracomment>source</extracomment>
        <translation>Werner &amp; Caswell 1977</translation>
    </message>
    <message>
        <source>Seeds 1</source>
        <extracomment>stages name</extracomment>
        <translation>Sementes 1</translation>
    </message>
    <message>
        <source>Seeds 2</source>
        <extracomment>stages name</extracomment>
        <translation>Sementes 2</translation>
    </message>
    <message>
        <source>Small</source>
        <extracomment>stages name</extracomment>
        <translation>Pequenas</translation>
    </message>
    <message>
        <source>Medium</source>
        <extracomment>stages name</extracomment>
        <translation>Médias</translation>
    </message>
    <message>
        <source>Large</source>
        <extracomment>stages name</extracomment>
        <translation>Grandes</translation>
    </message>
    <message>
        <source>Flowering</source>
        <extracomment>stages name</extracomment>
        <translation>Em flor</translation>
    </message>
</context>
<context>
    <name>Example three-ages</name>
    <message>
        <source>Three ages</source>
        <extracomment>title</extracomment>
        <translation>Três idades</translation>
    </message>
    <message>
        <source>A Leslie matrix small enough to solve by hand. λ is exactly 2, and the ages settle at 12 : 3 : 1.</source>
        <extracomment>notes</extracomment>
        <translation>Uma matriz de Leslie pequena o bastante para resolver à mão. λ é exatamente 2, e as idades se estabilizam em 12 : 3 : 1.</translation>
    </message>
    <message>
        <source>A classroom example with illustrative values</source>
        <extracomment>source</extracomment>
        <translation>Um exemplo didático com valores ilustrativos</translation>
    </message>
</context>
<context>
    <name>Example toxic-waste</name>
    <message>
        <source>Poisoned by waste</source>
        <extracomment>title</extracomment>
        <translation>Intoxicação por dejetos</translation>
    </message>
    <message>
        <source>A population limited by its own waste overshoots before it settles. The waste takes time to build up and to clear. The approach is a spiral while delta &lt; 4(alpha - beta): try delta = 5.</source>
        <extracomment>notes</extracomment>
        <translation>Uma população limitada pelos próprios dejetos passa do ponto antes de se estabilizar. Os dejetos levam tempo para se acumular e para desaparecer. A aproximação é em espiral enquanto delta &lt; 4(alpha - beta): experimente delta = 5.</translation>
    </message>
    <message>
        <source>A classroom model of self-poisoning. The values are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Um modelo didático de autointoxicação. Os valores são ilustrativos.</translation>
    </message>
    <message>
        <source>Birth rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Natalidade</translation>
    </message>
    <message>
        <source>Death rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalidade</translation>
    </message>
    <message>
        <source>Toxicity</source>
        <extracomment>parameters label</extracomment>
        <translation>Toxicidade</translation>
    </message>
    <message>
        <source>Waste made</source>
        <extracomment>parameters label</extracomment>
        <translation>Dejetos gerados</translation>
    </message>
    <message>
        <source>Waste cleared</source>
        <extracomment>parameters label</extracomment>
        <translation>Dejetos removidos</translation>
    </message>
    <message>
        <source>Population</source>
        <extracomment>variables label</extracomment>
        <translation>População</translation>
    </message>
    <message>
        <source>Waste</source>
        <extracomment>variables label</extracomment>
        <translation>Dejetos</translation>
    </message>
</context>
<context>
    <name>Example tumour</name>
    <message>
        <source>Tumour and immune cells</source>
        <extracomment>title</extracomment>
        <translation>Tumor e células imunes</translation>
    </message>
    <message>
        <source>After Das et al. 2018.</source>
        <extracomment>source</extracomment>
        <translation>Baseado em Das et al. 2018.</translation>
    </message>
    <message>
        <source>Tumour growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Crescimento do tumor</translation>
    </message>
    <message>
        <source>Hunter recruitment</source>
        <extracomment>parameters label</extracomment>
        <translation>Ativação de caçadoras</translation>
    </message>
    <message>
        <source>Hunter deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Morte de caçadoras</translation>
    </message>
    <message>
        <source>Resting cell growth</source>
        <extracomment>parameters label</extracomment>
        <translation>Crescimento (em repouso)</translation>
    </message>
    <message>
        <source>Resting cells recruited</source>
        <extracomment>parameters label</extracomment>
        <translation>Ativação (em repouso)</translation>
    </message>
    <message>
        <source>Resting cell deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortalidade (em repouso)</translation>
    </message>
    <message>
        <source>Tumour killed by hunters</source>
        <extracomment>parameters label</extracomment>
        <translation>Tumor morto por caçadoras</translation>
    </message>
    <message>
        <source>Tumour deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Morte tumoral</translation>
    </message>
    <message>
        <source>Hunters killed by tumour</source>
        <extracomment>parameters label</extracomment>
        <translation>Caçadoras mortas pelo tumor</translation>
    </message>
    <message>
        <source>Resting cells killed</source>
        <extracomment>parameters label</extracomment>
        <translation>Destruição (em repouso)</translation>
    </message>
    <message>
        <source>Tumour</source>
        <extracomment>variables label</extracomment>
        <translation>Tumor</translation>
    </message>
    <message>
        <source>Hunting cells</source>
        <extracomment>variables label</extracomment>
        <translation>Células caçadoras</translation>
    </message>
    <message>
        <source>Resting cells</source>
        <extracomment>variables label</extracomment>
        <translation>Células em repouso</translation>
    </message>
    <message>
        <source>The same tumour can be held small or escape, depending on the start. There are two stable states. From this start the hunting cells die out; start them at 5, with the tumour at 0.2 and the resting cells at 0.3, and they keep it down.</source>
        <extracomment>notes</extracomment>
        <translation>O mesmo tumor pode ser contido ou escapar, conforme o estado inicial. Há dois estados estáveis. Com este estado inicial, as células caçadoras se extinguem; comece-as em 5, com o tumor em 0,2 e as células em repouso em 0,3, e elas o contêm.</translation>
    </message>
</context>
<context>
    <name>Example two-ages</name>
    <message>
        <source>Two ages</source>
        <extracomment>title</extracomment>
        <translation>Duas idades</translation>
    </message>
    <message>
        <source>Does doubling fecundity double λ? Pin the model, then drag fecundity to 2.</source>
        <extracomment>notes</extracomment>
        <translation>Dobrar a fecundidade dobra λ? Fixe o modelo e arraste a fecundidade até 2.</translation>
    </message>
    <message>
        <source>A classroom example with illustrative values</source>
        <extracomment>source
----------
model source</extracomment>
        <translation>Um exemplo didático com valores ilustrativos</translation>
    </message>
    <message>
        <source>Doubled or delayed fecundity</source>
        <extracomment>lesson_title</extracomment>
        <translation>Fecundidade dobrada ou adiada</translation>
    </message>
    <message>
        <source>Each age bears one offspring, and three in four survive their first year. The population grows by λ = 1.5 a year.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Em cada idade, um indivíduo gera um descendente, e três em cada quatro sobrevivem ao primeiro ano. A população multiplica-se por λ = 1,5 a cada ano.</translation>
    </message>
    <message>
        <source>Now double every fecundity. Will λ double to 3?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Agora dobre todas as fecundidades. λ vai dobrar, para 3?</translation>
    </message>
    <message>
        <source>No: it reaches 2.58.</source>
        <extracomment>view answer</extracomment>
        <translation>Não: chega a 2,58.</translation>
    </message>
    <message>
        <source>R0 doubles, from 1.75 to 3.5, but λ only reaches 2.58. λ would double only if every cell did, and survival has not changed.</source>
        <extracomment>lesson caption</extracomment>
        <translation>R0 dobra, de 1,75 para 3,5, mas λ só chega a 2,58. λ só dobraria se todas as células dobrassem, e a sobrevivência não mudou.</translation>
    </message>
    <message>
        <source>Keep the first fecundities, but breed one year later. R0 is 1.75 again, yet λ falls to 1.26: late offspring compound less often.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Mantenha as primeiras fecundidades, mas com a reprodução um ano depois. R0 volta a 1,75, mas λ cai para 1,26: a prole tardia multiplica-se menos vezes.</translation>
    </message>
    <message>
        <source>Delayed breeding</source>
        <extracomment>model title</extracomment>
        <translation>Reprodução adiada</translation>
    </message>
    <message>
        <source>The same offspring as in Two ages, born a year later. R0 is unchanged, yet growth is slower.</source>
        <extracomment>model notes</extracomment>
        <translation>A mesma prole de Duas idades, nascida um ano depois. R0 não muda, mas o crescimento é mais lento.</translation>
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
        <translation>Uma população jovem continua a crescer muito depois de a fecundidade cair ao nível de reposição. Só mulheres, em classes e passos de cinco anos.</translation>
    </message>
    <message>
        <source>Counts from Goodman, Keyfitz &amp; Pullum 1974, as distributed with the R package demogR; rates by the abridged life table, with 1.05 boys to a girl</source>
        <extracomment>source</extracomment>
        <translation>Contagens de Goodman, Keyfitz &amp; Pullum 1974, conforme o pacote demogR do R; taxas pela tabela de vida abreviada, com 1,05 menino por menina</translation>
    </message>
    <message>
        <source>Population momentum</source>
        <extracomment>lesson_title</extracomment>
        <translation>Momentum populacional</translation>
    </message>
    <message>
        <source>In 1965 a newborn girl could expect 2.82 daughters, and the population was set to double every 18 years. Its pyramid is broad: 45% are under 15.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Em 1965, uma recém-nascida podia esperar ter 2,82 filhas, e a população tendia a dobrar a cada 18 anos. A pirâmide é larga: 45% têm menos de 15 anos.</translation>
    </message>
    <message>
        <source>Suppose that fertility had fallen at once to replacement: every birth rate divided by 2.82, so that λ is 1. What happens to the 4.3 million girls and women?</source>
        <extracomment>lesson caption</extracomment>
        <translation>Suponha que a fecundidade tivesse caído de uma vez ao nível de reposição: cada taxa de natalidade dividida por 2,82, de modo que λ seja 1. O que acontece aos 4,3 milhões de meninas e mulheres?</translation>
    </message>
    <message>
        <source>They go on growing, to 7.3 million.</source>
        <extracomment>view answer</extracomment>
        <translation>Continuam a aumentar, até 7,3 milhões.</translation>
    </message>
    <message>
        <source>They still grow by 71%, over about 60 years. This is momentum: the many girls already born have yet to become mothers.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Ainda aumentam 71%, ao longo de uns 60 anos. Isto é o momentum populacional: as muitas meninas já nascidas ainda vão ser mães.</translation>
    </message>
    <message>
        <source>Press Play, and watch the pyramid fill out into a column. The share of children falls, as the large young classes grow old.</source>
        <extracomment>lesson caption</extracomment>
        <translation>Clique em Animar e veja a pirâmide encher-se até formar uma coluna. A proporção de crianças cai à medida que as grandes classes jovens envelhecem.</translation>
    </message>
</context>
<context>
    <name>Example zombies</name>
    <message>
        <source>Zombie outbreak</source>
        <extracomment>title</extracomment>
        <translation>Surto de zumbis</translation>
    </message>
    <message>
        <source>One zombie is enough when bites outpace the defence. Raise alpha above beta and the outbreak fizzles, for now: the dead still rise. Any number of zombies, with nobody left to bite or to rise, is an equilibrium.</source>
        <extracomment>notes</extracomment>
        <translation>Basta um zumbi quando as mordidas superam a defesa. Aumente alpha acima de beta e o surto se apaga, por ora: os mortos ainda voltam. Qualquer número de zumbis, sem ninguém para morder ou para voltar, é um equilíbrio.</translation>
    </message>
    <message>
        <source>Munz et al. 2009, with births balancing deaths.</source>
        <extracomment>source</extracomment>
        <translation>Munz et al. 2009, com nascimentos que compensam as mortes.</translation>
    </message>
    <message>
        <source>Zombies destroyed</source>
        <extracomment>parameters label</extracomment>
        <translation>Zumbis destruídos</translation>
    </message>
    <message>
        <source>Bite rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de mordidas</translation>
    </message>
    <message>
        <source>Dead rising</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortos que voltam</translation>
    </message>
    <message>
        <source>Natural deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortes naturais</translation>
    </message>
    <message>
        <source>Humans</source>
        <extracomment>variables label</extracomment>
        <translation>Humanos</translation>
    </message>
    <message>
        <source>Zombies</source>
        <extracomment>variables label</extracomment>
        <translation>Zumbis</translation>
    </message>
    <message>
        <source>Removed</source>
        <extracomment>variables label</extracomment>
        <translation>Removidos</translation>
    </message>
</context>
<context>
    <name>Example zombies-cure</name>
    <message>
        <source>A cure for zombies</source>
        <extracomment>title</extracomment>
        <translation>Uma cura para zumbis</translation>
    </message>
    <message>
        <source>A cure that gives no immunity saves only a few. Cured zombies can be bitten again, so the humans settle near c/beta, about 53. Double c and about twice as many live.</source>
        <extracomment>notes</extracomment>
        <translation>Uma cura que não dá imunidade salva só uns poucos. Os zumbis curados podem ser mordidos de novo, por isso os humanos se estabilizam perto de c/beta, cerca de 53. Dobre c e vive cerca do dobro.</translation>
    </message>
    <message>
        <source>After Munz et al. 2009, with births balancing deaths. The values of rho and c are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Baseado em Munz et al. 2009, com nascimentos que compensam as mortes. Os valores de rho e c são ilustrativos.</translation>
    </message>
    <message>
        <source>Cure rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de cura</translation>
    </message>
    <message>
        <source>Zombies destroyed</source>
        <extracomment>parameters label</extracomment>
        <translation>Zumbis destruídos</translation>
    </message>
    <message>
        <source>Bite rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de mordidas</translation>
    </message>
    <message>
        <source>Dead rising</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortos que voltam</translation>
    </message>
    <message>
        <source>Natural deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortes naturais</translation>
    </message>
    <message>
        <source>Bitten turning zombie</source>
        <extracomment>parameters label</extracomment>
        <translation>Conversão dos mordidos</translation>
    </message>
    <message>
        <source>Humans</source>
        <extracomment>variables label</extracomment>
        <translation>Humanos</translation>
    </message>
    <message>
        <source>Bitten</source>
        <extracomment>variables label</extracomment>
        <translation>Mordidos</translation>
    </message>
    <message>
        <source>Zombies</source>
        <extracomment>variables label</extracomment>
        <translation>Zumbis</translation>
    </message>
    <message>
        <source>Removed</source>
        <extracomment>variables label</extracomment>
        <translation>Removidos</translation>
    </message>
</context>
<context>
    <name>Example zombies-latent</name>
    <message>
        <source>Zombies with a latent stage</source>
        <extracomment>title</extracomment>
        <translation>Zumbis com estágio latente</translation>
    </message>
    <message>
        <source>A delay between the bite and the turning only puts off the end. The bitten turn at rate rho. Lower it and the collapse comes later, but it still comes.</source>
        <extracomment>notes</extracomment>
        <translation>Um intervalo entre a mordida e a conversão só adia o fim. Os mordidos se convertem à taxa rho. Reduza-a e o colapso vem mais tarde, mas vem.</translation>
    </message>
    <message>
        <source>After Munz et al. 2009, with births balancing deaths. The value of rho is illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Baseado em Munz et al. 2009, com nascimentos que compensam as mortes. O valor de rho é ilustrativo.</translation>
    </message>
    <message>
        <source>Zombies destroyed</source>
        <extracomment>parameters label</extracomment>
        <translation>Zumbis destruídos</translation>
    </message>
    <message>
        <source>Bite rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de mordidas</translation>
    </message>
    <message>
        <source>Dead rising</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortos que voltam</translation>
    </message>
    <message>
        <source>Natural deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortes naturais</translation>
    </message>
    <message>
        <source>Bitten turning zombie</source>
        <extracomment>parameters label</extracomment>
        <translation>Conversão dos mordidos</translation>
    </message>
    <message>
        <source>Humans</source>
        <extracomment>variables label</extracomment>
        <translation>Humanos</translation>
    </message>
    <message>
        <source>Bitten</source>
        <extracomment>variables label</extracomment>
        <translation>Mordidos</translation>
    </message>
    <message>
        <source>Zombies</source>
        <extracomment>variables label</extracomment>
        <translation>Zumbis</translation>
    </message>
    <message>
        <source>Removed</source>
        <extracomment>variables label</extracomment>
        <translation>Removidos</translation>
    </message>
</context>
<context>
    <name>Example zombies-quarantine</name>
    <message>
        <source>Zombies in quarantine</source>
        <extracomment>title</extracomment>
        <translation>Zumbis em quarentena</translation>
    </message>
    <message>
        <source>Quarantine buys time, and enough of it holds the outbreak back. The bitten are taken in at rate kappa and zombies at rate sigma. Set both to 0 and half the humans are gone in four days, not fifteen; set sigma to 1 and most see out the month.</source>
        <extracomment>notes</extracomment>
        <translation>A quarentena ganha tempo e, se for suficiente, contém o surto. Os mordidos são isolados à taxa kappa e os zumbis, à taxa sigma. Ponha ambas em 0 e metade dos humanos desaparece em quatro dias, e não em quinze; ponha sigma em 1 e a maioria chega ao fim do mês.</translation>
    </message>
    <message>
        <source>After Munz et al. 2009, with births balancing deaths. The values of rho, kappa, sigma and gamma are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Baseado em Munz et al. 2009, com nascimentos que compensam as mortes. Os valores de rho, kappa, sigma e gamma são ilustrativos.</translation>
    </message>
    <message>
        <source>Bitten taken in</source>
        <extracomment>parameters label</extracomment>
        <translation>Mordidos isolados</translation>
    </message>
    <message>
        <source>Zombies taken in</source>
        <extracomment>parameters label</extracomment>
        <translation>Zumbis isolados</translation>
    </message>
    <message>
        <source>Quarantine deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortes na quarentena</translation>
    </message>
    <message>
        <source>Zombies destroyed</source>
        <extracomment>parameters label</extracomment>
        <translation>Zumbis destruídos</translation>
    </message>
    <message>
        <source>Bite rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de mordidas</translation>
    </message>
    <message>
        <source>Dead rising</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortos que voltam</translation>
    </message>
    <message>
        <source>Natural deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortes naturais</translation>
    </message>
    <message>
        <source>Bitten turning zombie</source>
        <extracomment>parameters label</extracomment>
        <translation>Conversão dos mordidos</translation>
    </message>
    <message>
        <source>Humans</source>
        <extracomment>variables label</extracomment>
        <translation>Humanos</translation>
    </message>
    <message>
        <source>Bitten</source>
        <extracomment>variables label</extracomment>
        <translation>Mordidos</translation>
    </message>
    <message>
        <source>Zombies</source>
        <extracomment>variables label</extracomment>
        <translation>Zumbis</translation>
    </message>
    <message>
        <source>Removed</source>
        <extracomment>variables label</extracomment>
        <translation>Removidos</translation>
    </message>
    <message>
        <source>Quarantined</source>
        <extracomment>variables label</extracomment>
        <translation>Em quarentena</translation>
    </message>
</context>
<context>
    <name>Example zombies-strikes</name>
    <message>
        <source>Striking back at zombies</source>
        <extracomment>title</extracomment>
        <translation>Contra-ataque aos zumbis</translation>
    </message>
    <message>
        <source>Four ever harder strikes clear the zombies while humans remain. They remove 25, 50, 75 and 100% of the zombies, two and a half days apart. About 190 humans live, against 40 without strikes. Raise beta and the same strikes come too late.</source>
        <extracomment>notes</extracomment>
        <translation>Quatro ataques cada vez mais fortes eliminam os zumbis enquanto ainda há humanos. Removem 25, 50, 75 e 100% dos zumbis, a intervalos de dois dias e meio. Vivem cerca de 190 humanos, contra 40 sem os ataques. Aumente beta e os mesmos ataques chegam tarde demais.</translation>
    </message>
    <message>
        <source>After Munz et al. 2009, with births balancing deaths. The bite rate and the start are illustrative.</source>
        <extracomment>source</extracomment>
        <translation>Baseado em Munz et al. 2009, com nascimentos que compensam as mortes. A taxa de mordidas e o estado inicial são ilustrativos.</translation>
    </message>
    <message>
        <source>Zombies destroyed</source>
        <extracomment>parameters label</extracomment>
        <translation>Zumbis destruídos</translation>
    </message>
    <message>
        <source>Bite rate</source>
        <extracomment>parameters label</extracomment>
        <translation>Taxa de mordidas</translation>
    </message>
    <message>
        <source>Dead rising</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortos que voltam</translation>
    </message>
    <message>
        <source>Natural deaths</source>
        <extracomment>parameters label</extracomment>
        <translation>Mortes naturais</translation>
    </message>
    <message>
        <source>Humans</source>
        <extracomment>variables label</extracomment>
        <translation>Humanos</translation>
    </message>
    <message>
        <source>Zombies</source>
        <extracomment>variables label</extracomment>
        <translation>Zumbis</translation>
    </message>
    <message>
        <source>Removed</source>
        <extracomment>variables label</extracomment>
        <translation>Removidos</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Disease</source>
        <extracomment>subject</extracomment>
        <translation>Doenças</translation>
    </message>
    <message>
        <source>Conservation</source>
        <extracomment>subject</extracomment>
        <translation>Conservação</translation>
    </message>
    <message>
        <source>Cells and molecules</source>
        <extracomment>subject</extracomment>
        <translation>Células e moléculas</translation>
    </message>
    <message>
        <source>Harvesting</source>
        <extracomment>subject</extracomment>
        <translation>Extração e pesca</translation>
    </message>
    <message>
        <source>Chance and extinction</source>
        <extracomment>subject</extracomment>
        <translation>Acaso e extinção</translation>
    </message>
    <message>
        <source>generations</source>
        <extracomment>unit</extracomment>
        <translation>gerações</translation>
    </message>
    <message>
        <source>Ages and stages</source>
        <extracomment>subject</extracomment>
        <translation>Idades e estágios</translation>
    </message>
    <message>
        <source>Worksheets</source>
        <extracomment>subject</extracomment>
        <translation>Roteiros</translation>
    </message>
    <message>
        <source>Field data</source>
        <extracomment>subject</extracomment>
        <translation>Dados de campo</translation>
    </message>
    <message>
        <source>Patches</source>
        <extracomment>subject</extracomment>
        <translation>Manchas e metapopulações</translation>
    </message>
    <message>
        <source>Competition and crowding</source>
        <extracomment>subject</extracomment>
        <translation>Competição e adensamento</translation>
    </message>
    <message>
        <source>Cycles</source>
        <extracomment>subject</extracomment>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>Predators and prey</source>
        <extracomment>subject</extracomment>
        <translation>Predadores e presas</translation>
    </message>
    <message>
        <source>First steps</source>
        <extracomment>subject</extracomment>
        <translation>Primeiros passos</translation>
    </message>
    <message>
        <source>Density dependence</source>
        <extracomment>subject</extracomment>
        <translation>Dependência da densidade</translation>
    </message>
    <message>
        <source>Zombies</source>
        <extracomment>subject</extracomment>
        <translation>Zumbis</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message numerus="yes">
        <source>A life table, as a matrix of %n ages</source>
        <extracomment>For one: A life table, as a matrix of %n age</extracomment>
        <translation>
            <numerusform>Uma tabela de vida, como matriz de %n idade</numerusform>
            <numerusform>Uma tabela de vida, como matriz de %n idades</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A stage table, as a matrix of %n stages</source>
        <extracomment>For one: A stage table, as a matrix of %n stage</extracomment>
        <translation>
            <numerusform>Uma tabela de estágios, como matriz de %n estágio</numerusform>
            <numerusform>Uma tabela de estágios, como matriz de %n estágios</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A matrix of %n stages</source>
        <extracomment>For one: A matrix of %n stage</extracomment>
        <translation>
            <numerusform>Uma matriz de %n estágio</numerusform>
            <numerusform>Uma matriz de %n estágios</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of %1 rows</source>
        <extracomment>For one: %n of %1 rows</extracomment>
        <translation>
            <numerusform>%n de %1 linhas</numerusform>
            <numerusform>%n de %1 linhas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of %1 columns</source>
        <extracomment>For one: %n of %1 columns</extracomment>
        <translation>
            <numerusform>%n de %1 colunas</numerusform>
            <numerusform>%n de %1 colunas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n stages</source>
        <extracomment>For one: %n stage</extracomment>
        <translation>
            <numerusform>%n estágio</numerusform>
            <numerusform>%n estágios</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Affects %n equations</source>
        <extracomment>For one: Affects %n equation</extracomment>
        <translation>
            <numerusform>Afeta %n equação</numerusform>
            <numerusform>Afeta %n equações</numerusform>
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
            <numerusform>A primeira simulação. Clique para ocultar ou mostrar.</numerusform>
            <numerusform>As primeiras %n simulações. Clique para ocultar ou mostrar.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n equilibria</source>
        <extracomment>For one: %n equilibrium</extracomment>
        <translation>
            <numerusform>%n equilíbrio</numerusform>
            <numerusform>%n equilíbrios</numerusform>
        </translation>
    </message>
    <message>
        <source>Step %1</source>
        <comment>of a lesson</comment>
        <translation>Etapa %1</translation>
    </message>
    <message numerus="yes">
        <source>Steps %1 are left out, since they may give an answer away.</source>
        <extracomment>For one: Step %1 is left out, since it may give an answer away.</extracomment>
        <translation>
            <numerusform>A etapa %1 foi omitida, pois pode revelar uma resposta.</numerusform>
            <numerusform>As etapas %1 foram omitidas, pois podem revelar uma resposta.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The captions of steps %1 are left out, since they may give an answer away.</source>
        <extracomment>For one: The caption of step %1 is left out, since it may give an answer away.</extracomment>
        <translation>
            <numerusform>A legenda da etapa %1 foi omitida, pois pode revelar uma resposta.</numerusform>
            <numerusform>As legendas das etapas %1 foram omitidas, pois podem revelar uma resposta.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %n others</source>
        <extracomment>For one: One other</extracomment>
        <translation>
            <numerusform>Mais uma</numerusform>
            <numerusform>As outras %n</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 steps</source>
        <extracomment>For one: %1 step</extracomment>
        <translation>
            <numerusform>%1 passo</numerusform>
            <numerusform>%1 passos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each point rests on %n runs.</source>
        <extracomment>For one: Each point rests on %n run.</extracomment>
        <translation>
            <numerusform>Cada ponto vem de %n simulação.</numerusform>
            <numerusform>Cada ponto vem de %n simulações.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of these %1 pictures are already in that folder.</source>
        <extracomment>For one: %n of these %1 pictures is already in that folder.</extracomment>
        <translation>
            <numerusform>%n destas %1 imagens já está nessa pasta.</numerusform>
            <numerusform>%n destas %1 imagens já estão nessa pasta.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Saved %n pictures.</source>
        <extracomment>For one: Saved %n picture.</extracomment>
        <translation>
            <numerusform>%n imagem salva.</numerusform>
            <numerusform>%n imagens salvas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Applied to steps %1.</source>
        <extracomment>For one: Applied to step %1.</extracomment>
        <translation>
            <numerusform>Aplicada à etapa %1.</numerusform>
            <numerusform>Aplicada às etapas %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Steps %1 keep what they set differently.</source>
        <extracomment>For one: Step %1 keeps what it sets differently.</extracomment>
        <translation>
            <numerusform>A etapa %1 mantém o que define de outro modo.</numerusform>
            <numerusform>As etapas %1 mantêm o que definem de outro modo.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>You have tried changes at steps %1 of the lesson.</source>
        <extracomment>For one: You have tried changes at step %1 of the lesson.</extracomment>
        <translation>
            <numerusform>Você testou alterações na etapa %1 da lição.</numerusform>
            <numerusform>Você testou alterações nas etapas %1 da lição.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The lesson has ended. What you tried at steps %1 is not part of it.</source>
        <extracomment>For one: The lesson has ended. What you tried at step %1 is not part of it.</extracomment>
        <translation>
            <numerusform>A lição terminou. O que você testou na etapa %1 não faz parte dela.</numerusform>
            <numerusform>A lição terminou. O que você testou nas etapas %1 não faz parte dela.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %n of %1 pictures were saved in %2.</source>
        <extracomment>For one: Only %n of %1 pictures was saved in %2.</extracomment>
        <translation>
            <numerusform>Só %n de %1 imagens foi salva em %2.</numerusform>
            <numerusform>Só %n de %1 imagens foram salvas em %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 = %2 at %3, %4</source>
        <translation>%1 = %2 em %3; %4</translation>
    </message>
    <message>
        <source>Projection matrix, A</source>
        <translation>Matriz de projeção, A</translation>
    </message>
    <message>
        <source>The rates that turn this step&apos;s counts into the next step&apos;s. Each column is a stage now; each row is a stage one step later.</source>
        <translation>As taxas que transformam as abundâncias deste passo nas do passo seguinte. Cada coluna é um estágio agora; cada linha é um estágio um passo depois.</translation>
    </message>
    <message>
        <source>The table on the left, and the arrows in Life cycle.</source>
        <translation>A tabela à esquerda e as setas em Ciclo de vida.</translation>
    </message>
    <message>
        <source>Survival and fecundity</source>
        <translation>Sobrevivência e fecundidade</translation>
    </message>
    <message>
        <source>Survival moves individuals that already exist; fecundity adds new ones.</source>
        <translation>A sobrevivência move indivíduos que já existem; a fecundidade acrescenta novos.</translation>
    </message>
    <message>
        <source>λ (lambda)</source>
        <translation>λ (lambda)</translation>
    </message>
    <message>
        <source>In the matrix, survival is a square blue tile and fecundity a rounded orange pill. Each has a slider.</source>
        <translation>Na matriz, a sobrevivência é um quadrado azul e a fecundidade uma cápsula laranja. Cada uma tem seu controle.</translation>
    </message>
    <message>
        <source>The factor by which the population changes at each step in the long run: the dominant eigenvalue. Above 1 it grows. Its logarithm is r.</source>
        <translation>O fator pelo qual a população é multiplicada a cada passo, a longo prazo: o autovalor dominante. Acima de 1, ela cresce. Seu logaritmo é r.</translation>
    </message>
    <message>
        <source>The summary, and the dashed line in Growth per step.</source>
        <translation>O resumo e a linha tracejada em Crescimento por passo.</translation>
    </message>
    <message>
        <source>Stable distribution</source>
        <translation>Distribuição estável</translation>
    </message>
    <message>
        <source>The share of each stage in the long run: the right eigenvector of λ.</source>
        <translation>A proporção de cada estágio a longo prazo: o autovetor à direita de λ.</translation>
    </message>
    <message>
        <source>The dashed lines in Proportions, and the right side of the first plot in Structure.</source>
        <translation>As linhas tracejadas em Proporções e o lado direito do primeiro gráfico em Estrutura.</translation>
    </message>
    <message>
        <source>Growth at exactly λ: on from the first total, or back from the last. The gap between them is what the start cost or gained.</source>
        <translation>Crescimento exatamente à taxa λ: para a frente desde o primeiro total, ou para trás desde o último. A distância entre as duas é o que o estado inicial custou ou rendeu.</translation>
    </message>
    <message>
        <source>The grey curves over the counts.</source>
        <translation>As curvas cinza sobre as abundâncias.</translation>
    </message>
    <message>
        <source>Reproductive value</source>
        <translation>Valor reprodutivo</translation>
    </message>
    <message>
        <source>What one individual of a stage adds to future generations: the left eigenvector of λ.</source>
        <translation>O que um indivíduo de um estágio acrescenta às gerações futuras: o autovetor à esquerda de λ.</translation>
    </message>
    <message>
        <source>Structure.</source>
        <translation>Estrutura.</translation>
    </message>
    <message>
        <source>R0 and generation time</source>
        <translation>R0 e tempo de geração</translation>
    </message>
    <message>
        <source>The offspring that a newborn leaves in its life, and the time in which the population changes by that factor: ln R0 / ln λ steps.</source>
        <translation>A prole que um recém-nascido deixa ao longo da vida, e o tempo em que a população muda por esse fator: ln R0 / ln λ passos.</translation>
    </message>
    <message>
        <source>Cohort generation time, T</source>
        <translation>Tempo de geração da coorte, T</translation>
    </message>
    <message>
        <source>The mean age at which a cohort has its offspring: Σ x·lx·mx / R0, where lx is the share alive at age x and mx their births. ln R0 / T is close to r.</source>
        <translation>A idade média em que uma coorte tem sua prole: Σ x·lx·mx / R0, onde lx é a fração viva na idade x e mx são seus nascimentos. ln R0 / T fica próximo de r.</translation>
    </message>
    <message>
        <source>Table, for age classes: show the life table.</source>
        <translation>Tabela, para classes etárias: mostre a tabela de vida.</translation>
    </message>
    <message>
        <source>Stage duration</source>
        <translation>Duração do estágio</translation>
    </message>
    <message>
        <source>How many steps a stage lasts. With survival it decides the share that moves on, by one of three methods.</source>
        <translation>Quantos passos dura um estágio. Com a sobrevivência, determina a fração que avança, por um de três métodos.</translation>
    </message>
    <message>
        <source>The Stage table, beside the matrix.</source>
        <translation>A aba Estágios, ao lado de Matriz.</translation>
    </message>
    <message>
        <source>Survivorship and life expectancy</source>
        <translation>Curva de sobrevivência e expectativa de vida</translation>
    </message>
    <message>
        <source>The share of newborns alive at each age, and the time that each stage has left.</source>
        <translation>A fração dos recém-nascidos viva em cada idade, e o tempo que resta a cada estágio.</translation>
    </message>
    <message>
        <source>Structure, and the Life table.</source>
        <translation>Estrutura e a Tabela de vida.</translation>
    </message>
    <message>
        <source>Damping ratio</source>
        <translation>Razão de amortecimento</translation>
    </message>
    <message>
        <source>λ over the size of the next eigenvalue. The larger it is, the sooner the start is forgotten.</source>
        <translation>λ dividido pelo módulo do autovalor seguinte. Quanto maior, mais cedo o estado inicial é esquecido.</translation>
    </message>
    <message>
        <source>Eigenvalues.</source>
        <translation>Autovalores.</translation>
    </message>
    <message>
        <source>Eigenvector w, and its weight c</source>
        <translation>Autovetor w e seu peso c</translation>
    </message>
    <message>
        <source>A pattern of stages w that the matrix only multiplies, by its eigenvalue λ. The start is a sum of such patterns, c of each, so the counts at step t are Σ c λᵗ w.</source>
        <translation>Um padrão de estágios w que a matriz apenas multiplica, pelo seu autovalor λ. O estado inicial é uma soma desses padrões, c de cada um; logo, as abundâncias no passo t são Σ c λᵗ w.</translation>
    </message>
    <message>
        <source>Primitive, imprimitive, reducible</source>
        <translation>Primitiva, imprimitiva, redutível</translation>
    </message>
    <message>
        <source>A primitive matrix settles from any start. An imprimitive one cycles for ever. In a reducible one, some stage cannot be reached from some other.</source>
        <translation>Uma matriz primitiva converge a partir de qualquer estado inicial. Uma imprimitiva repete ciclos para sempre. Numa redutível, algum estágio não pode ser alcançado a partir de algum outro.</translation>
    </message>
    <message>
        <source>Eigenvalues, under Convergence.</source>
        <translation>Autovalores, em Convergência.</translation>
    </message>
    <message>
        <source>Euler-Lotka equation</source>
        <translation>Equação de Euler-Lotka</translation>
    </message>
    <message>
        <source>Births at each age, times the chance of reaching it, discounted by λ, add up to 1.</source>
        <translation>Os nascimentos em cada idade, vezes a probabilidade de chegar a ela, descontados por λ, somam 1.</translation>
    </message>
    <message>
        <source>Eigenvalues, for a Leslie matrix.</source>
        <translation>Autovalores, para uma matriz de Leslie.</translation>
    </message>
    <message>
        <source>Sensitivity and elasticity</source>
        <translation>Sensibilidade e elasticidade</translation>
    </message>
    <message>
        <source>How much λ changes when a rate changes: by a unit, or by one per cent.</source>
        <translation>Quanto λ muda quando uma taxa muda: em uma unidade, ou em um por cento.</translation>
    </message>
    <message>
        <source>Sensitivity, and the weighted arrows in Life cycle.</source>
        <translation>Sensibilidade e as setas ponderadas em Ciclo de vida.</translation>
    </message>
    <message>
        <source>Crowding cuts fecundity: by 1/(1 + aN) under Beverton-Holt, by exp(−aN) under Ricker.</source>
        <translation>O adensamento reduz a fecundidade: pelo fator 1/(1 + aN) em Beverton-Holt, por exp(−aN) em Ricker.</translation>
    </message>
    <message>
        <source>The third slider, and the menu under it.</source>
        <translation>O terceiro controle deslizante e o menu abaixo dele.</translation>
    </message>
    <message>
        <source>Equilibrium, N*</source>
        <translation>Equilíbrio, N*</translation>
    </message>
    <message>
        <source>A state that does not change. It is stable if the population returns to it after a small push.</source>
        <translation>Um estado que não muda. É estável se a população volta a ele após uma pequena perturbação.</translation>
    </message>
    <message>
        <source>The summary and the dashed lines; for equations, the dots in the phase plane.</source>
        <translation>O resumo e as linhas tracejadas; para equações, os pontos no plano de fase.</translation>
    </message>
    <message>
        <source>The matrix at low density, and at equilibrium</source>
        <translation>A matriz em baixa densidade e no equilíbrio</translation>
    </message>
    <message>
        <source>Crowding changes the rates. At low density λ says whether a rare population grows. At equilibrium λ is 1; whether a push fades there depends also on how the rates answer it.</source>
        <translation>O adensamento altera as taxas. Em baixa densidade, λ diz se uma população rara cresce. No equilíbrio, λ é 1; que uma perturbação se dissipe ali depende também de como as taxas respondem a ela.</translation>
    </message>
    <message>
        <source>The menu above Life cycle, Eigenvalues, Structure and Sensitivity, when density acts.</source>
        <translation>O menu acima de Ciclo de vida, Autovalores, Estrutura e Sensibilidade, quando a densidade atua.</translation>
    </message>
    <message>
        <source>A curve of equilibria</source>
        <translation>Uma curva de equilíbrios</translation>
    </message>
    <message>
        <source>A whole line or surface of states that do not change, as when an epidemic can end with any number never infected.</source>
        <translation>Toda uma linha ou superfície de estados que não mudam, como quando uma epidemia pode terminar com qualquer número de indivíduos nunca infectados.</translation>
    </message>
    <message>
        <source>Equilibria, for equations.</source>
        <translation>Equilíbrios, para equações.</translation>
    </message>
    <message>
        <source>Bifurcation</source>
        <translation>Bifurcação</translation>
    </message>
    <message>
        <source>A value of a parameter at which the long-run behaviour changes: from steady to cycling, say.</source>
        <translation>Um valor de um parâmetro em que o comportamento de longo prazo muda: de constante para cíclico, por exemplo.</translation>
    </message>
    <message>
        <source>What if.</source>
        <translation>E se.</translation>
    </message>
    <message>
        <source>Phase plane and nullclines</source>
        <translation>Plano de fase e isóclinas</translation>
    </message>
    <message>
        <source>One variable against another, with arrows for the direction of change. On a variable&apos;s nullcline it does not change, so equilibria lie where nullclines cross.</source>
        <translation>Uma variável em função de outra, com setas para a direção da mudança. Sobre a sua isóclina nula, uma variável não muda; por isso os equilíbrios ficam onde as isóclinas se cruzam.</translation>
    </message>
    <message>
        <source>Phase plane, for equations.</source>
        <translation>Plano de fase, para equações.</translation>
    </message>
    <message>
        <source>Node, spiral, centre, saddle</source>
        <translation>Nó, espiral, centro, sela</translation>
    </message>
    <message>
        <source>Paths run to or from a node, wind round a spiral, and loop round a centre. A saddle attracts from some directions and repels in others.</source>
        <translation>As trajetórias entram num nó ou saem dele, enrolam-se numa espiral (foco) e dão voltas em torno de um centro. Uma sela atrai em algumas direções e repele em outras.</translation>
    </message>
    <message>
        <source>Residual and standard error</source>
        <translation>Resíduo e erro padrão</translation>
    </message>
    <message>
        <source>An observation minus the model&apos;s value; and how loosely the data hold a fitted parameter.</source>
        <translation>Uma observação menos o valor do modelo; e a folga que os dados deixam a um parâmetro ajustado.</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Ambiente</translation>
    </message>
    <message>
        <source>One kind of year, with its own rates. Each step draws one by its weight, or takes them in turn. A catastrophe is a rare one. Persistence is the chance that a step repeats the last.</source>
        <translation>Um tipo de ano, com taxas próprias. Cada passo sorteia um conforme o peso, ou eles vêm em sequência. Uma catástrofe é um ambiente raro. A persistência é a probabilidade de um passo repetir o anterior.</translation>
    </message>
    <message>
        <source>Add, then the tabs over the matrix and the strip along the time axis.</source>
        <translation>Incluir; depois, as abas sobre a matriz e a faixa ao longo do eixo do tempo.</translation>
    </message>
    <message>
        <source>Demographic chance</source>
        <translation>Estocasticidade demográfica</translation>
    </message>
    <message>
        <source>The luck of whole individuals, who each live or die and bear a whole number of young. It matters when they are few.</source>
        <translation>O acaso que age sobre indivíduos inteiros: cada um vive ou morre e tem um número inteiro de filhos. Importa quando são poucos.</translation>
    </message>
    <message>
        <source>Add, then Whole individuals.</source>
        <translation>Incluir; depois, Indivíduos inteiros.</translation>
    </message>
    <message>
        <source>Risk of extinction</source>
        <translation>Risco de extinção</translation>
    </message>
    <message>
        <source>The share of many runs that have been below a threshold at any step so far: quasi-extinction.</source>
        <translation>A fração de muitas simulações que já estiveram abaixo de um limiar em algum passo: a quase-extinção.</translation>
    </message>
    <message>
        <source>The headline, and Chance.</source>
        <translation>O destaque do resumo e a aba Acaso.</translation>
    </message>
    <message>
        <source>Stochastic growth rate, λs</source>
        <translation>Taxa de crescimento estocástica, λs</translation>
    </message>
    <message>
        <source>The factor by which a typical run changes at each step in the long run: a geometric mean. Variation puts it below the mean matrix&apos;s λ. Tuljapurkar&apos;s formula estimates it from the variances.</source>
        <translation>O fator pelo qual uma simulação típica muda a cada passo, a longo prazo: uma média geométrica. A variação o deixa abaixo do λ da matriz média. A fórmula de Tuljapurkar o estima a partir das variâncias.</translation>
    </message>
    <message>
        <source>Chance, and What if.</source>
        <translation>As abas Acaso e E se.</translation>
    </message>
    <message>
        <source>Harvest and yield</source>
        <translation>Extração e rendimento</translation>
    </message>
    <message>
        <source>A harvest takes a share of a stage after each step, and a quota a number. The yield is how many are taken; the maximum sustainable yield is the most that an equilibrium gives.</source>
        <translation>Uma extração retira uma fração de um estágio após cada passo; uma cota retira um número. O rendimento é quantos são retirados; o rendimento máximo sustentável é o maior que um equilíbrio dá.</translation>
    </message>
    <message>
        <source>Add, then What if.</source>
        <translation>Incluir; depois, E se.</translation>
    </message>
    <message>
        <source>Contribution (LTRE)</source>
        <translation>Contribuição (LTRE)</translation>
    </message>
    <message>
        <source>How much of a change in λ one cell accounts for: its change times its sensitivity.</source>
        <translation>Quanto de uma mudança em λ se deve a uma célula: sua mudança vezes sua sensibilidade.</translation>
    </message>
    <message>
        <source>Compare, under What made the difference.</source>
        <translation>Comparar, em O que fez a diferença.</translation>
    </message>
    <message>
        <source>Reactivity, inertia and momentum</source>
        <translation>Reatividade, inércia e momentum</translation>
    </message>
    <message>
        <source>How many times larger this start is than a stable one would be: after one step, and in the end. Where λ is 1, inertia is called momentum.</source>
        <translation>Quantas vezes a população é maior com este estado inicial do que seria com um estável: após um passo e no fim. Quando λ é 1, a inércia chama-se momentum populacional.</translation>
    </message>
    <message>
        <source>Structure, under What happens first.</source>
        <translation>Estrutura, em O que vem primeiro.</translation>
    </message>
    <message>
        <source>Cobweb</source>
        <translation>Diagrama de teia</translation>
    </message>
    <message>
        <source>A run of one species, drawn between the curve of next count against this count and the diagonal.</source>
        <translation>Uma simulação de uma só espécie, traçada entre a diagonal e a curva da abundância seguinte em função da atual.</translation>
    </message>
    <message>
        <source>What if, for a model of one stage.</source>
        <translation>E se, para um modelo de um só estágio.</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Fórmulas</translation>
    </message>
    <message>
        <source>Numbers, 5/6, 80%, + - * / ^, 2x, r(1 - N/K), x², exp, ln, log10, sqrt, abs, min, max, sin, cos, if(t &lt; 5, a, b), pi, e and t. In a matrix, N is the total and n1, n2… are the counts. A new name becomes a slider, and dN/dt = names a variable.</source>
        <translation>Números, 5/6, 80%, + - * / ^, 2x, r(1 - N/K), x², exp, ln, log10, sqrt, abs, min, max, sin, cos, if(t &lt; 5, a, b), pi, e, t. Numa matriz, N é o total e n1, n2… são as abundâncias. Um nome novo ganha um controle deslizante, e dN/dt = dá nome a uma variável.</translation>
    </message>
    <message>
        <source>Any cell or equation.</source>
        <translation>Qualquer célula ou equação.</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixar</translation>
    </message>
    <message>
        <source>A scenario kept for comparison.</source>
        <translation>Um cenário guardado para comparação.</translation>
    </message>
    <message>
        <source>Pin</source>
        <comment>a pinned scenario</comment>
        <translation>Cenário fixado</translation>
    </message>
    <message>
        <source>The broken curves, and Compare.</source>
        <translation>As curvas tracejadas, e Comparar.</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>Glossário</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Pesquisar</translation>
    </message>
    <message>
        <source>Search the glossary</source>
        <translation>Pesquisar no glossário</translation>
    </message>
    <message>
        <source>On screen: %1</source>
        <translation>Onde ver: %1</translation>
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
        <translation>Sem R0</translation>
    </message>
    <message>
        <source>Predict first: %1</source>
        <translation>Prever antes: %1</translation>
    </message>
    <message>
        <source>(no caption)</source>
        <translation>(sem legenda)</translation>
    </message>
    <message>
        <source>Add this as a step</source>
        <translation>Adicionar como etapa</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>There is already a file named “%1”.</source>
        <translation>Já existe um arquivo chamado “%1”.</translation>
    </message>
    <message>
        <source>&amp;Replace it</source>
        <translation>&amp;Substituir</translation>
    </message>
    <message>
        <source>Choose &amp;another name</source>
        <translation>Escolher &amp;outro nome</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Escolher uma pasta</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Novo modelo</translation>
    </message>
    <message>
        <source>&amp;Leslie matrix: everyone moves on by one age at each step</source>
        <translation>Matriz de &amp;Leslie: todos avançam uma idade a cada passo</translation>
    </message>
    <message>
        <source>L&amp;ife table: survivorship and births at each age (lx, mx)</source>
        <translation>Tabela de &amp;vida: sobrevivência e nascimentos por idade (lx, mx)</translation>
    </message>
    <message>
        <source>&amp;Stage matrix: individuals can stay in a stage</source>
        <translation>&amp;Matriz de estágios: os indivíduos podem permanecer num estágio</translation>
    </message>
    <message>
        <source>Stage &amp;table: the survival, duration and fecundity of each stage</source>
        <translation>&amp;Tabela de estágios: sobrevivência, duração e fecundidade de cada um</translation>
    </message>
    <message>
        <source>&amp;One species, without stages:</source>
        <translation>&amp;Uma espécie, sem estágios:</translation>
    </message>
    <message>
        <source>Ricker growth</source>
        <translation>Crescimento de Ricker</translation>
    </message>
    <message>
        <source>Beverton-Holt growth</source>
        <translation>Crescimento de Beverton-Holt</translation>
    </message>
    <message>
        <source>Law of growth</source>
        <translation>Lei de crescimento</translation>
    </message>
    <message>
        <source>&amp;Differential equations, in continuous time</source>
        <translation>Equações &amp;diferenciais, em tempo contínuo</translation>
    </message>
    <message>
        <source>&amp;Number of ages or stages</source>
        <translation>&amp;Número de idades ou estágios</translation>
    </message>
    <message>
        <source>Start &amp;empty, not with sample rates</source>
        <translation>Começar em &amp;branco, sem taxas de exemplo</translation>
    </message>
    <message>
        <source>Title, notes and credit</source>
        <translation>Título, notas e créditos</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Título</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>&amp;Notas</translation>
    </message>
    <message>
        <source>&amp;Credit</source>
        <translation>&amp;Créditos</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>Unidade de tempo</translation>
    </message>
    <message>
        <source>The unit of the time axis. Pick one, or type your own.</source>
        <translation>A unidade do eixo do tempo. Escolha uma ou digite a sua.</translation>
    </message>
    <message>
        <source>change the time unit</source>
        <translation>alteração da unidade de tempo</translation>
    </message>
    <message>
        <source>%1 (not drawn here)</source>
        <translation>%1 (não aparece aqui)</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>That is too much for the clipboard. Save it as CSV instead.</source>
        <translation>É demais para a área de transferência. Salve como CSV.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>to \ from</source>
        <translation>para \ de</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Taxa</translation>
    </message>
    <message>
        <source>Elasticity</source>
        <translation>Elasticidade</translation>
    </message>
    <message>
        <source>Fecundity</source>
        <translation>Fecundidade</translation>
    </message>
    <message>
        <source>Survival</source>
        <translation>Sobrevivência</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>%1, from</source>
        <translation>%1, de</translation>
    </message>
    <message>
        <source>%1, to</source>
        <translation>%1, até</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Ponto</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>Slide, 16:9</translation>
    </message>
    <message>
        <source>Slide, 4:3</source>
        <translation>Slide, 4:3</translation>
    </message>
    <message>
        <source>Half a slide</source>
        <translation>Meio slide</translation>
    </message>
    <message>
        <source>Slide, 4K</source>
        <translation>Slide, 4K</translation>
    </message>
    <message>
        <source>Printed page, A4</source>
        <translation>Página impressa, A4</translation>
    </message>
    <message>
        <source>Printed page, Letter</source>
        <translation>Página impressa, Carta</translation>
    </message>
    <message>
        <source>%1 [cut short] …</source>
        <translation>%1 [texto cortado] …</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message>
        <source>staying in %1</source>
        <translation>permanência em %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 para %2</translation>
    </message>
    <message>
        <source>Survival, %1</source>
        <translation>Sobrevivência, %1</translation>
    </message>
    <message>
        <source>Affects survival, %1</source>
        <translation>Afeta a sobrevivência, %1</translation>
    </message>
    <message>
        <source>Fecundity, %1</source>
        <translation>Fecundidade, %1</translation>
    </message>
    <message>
        <source>Affects fecundity, %1</source>
        <translation>Afeta a fecundidade, %1</translation>
    </message>
    <message>
        <source>Duration, %1</source>
        <translation>Duração, %1</translation>
    </message>
    <message>
        <source>Affects duration, %1</source>
        <translation>Afeta a duração, %1</translation>
    </message>
    <message>
        <source>Affects the action on %1</source>
        <translation>Afeta a ação sobre %1</translation>
    </message>
    <message>
        <source>Persistence</source>
        <translation>Persistência</translation>
    </message>
    <message>
        <source>How often: %1</source>
        <translation>Frequência: %1</translation>
    </message>
    <message>
        <source>Affects %1</source>
        <translation>Afeta %1</translation>
    </message>
    <message>
        <source>Affects several kinds of rate</source>
        <translation>Afeta vários tipos de taxa</translation>
    </message>
    <message>
        <source>Affects crowding</source>
        <translation>Afeta o adensamento</translation>
    </message>
    <message>
        <source>Affects all survival</source>
        <translation>Afeta toda a sobrevivência</translation>
    </message>
    <message>
        <source>Affects all fecundity</source>
        <translation>Afeta toda a fecundidade</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidade</translation>
    </message>
    <message>
        <source>Survival factor</source>
        <translation>Fator de sobrevivência</translation>
    </message>
    <message>
        <source>Fecundity factor</source>
        <translation>Fator de fecundidade</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Semi-log</source>
        <translation>Semilog</translation>
    </message>
    <message>
        <source>The runs on a logarithmic axis, where steady growth is a straight line.</source>
        <translation>As simulações num eixo logarítmico, em que o crescimento constante é uma reta.</translation>
    </message>
    <message>
        <source>Roll the dice again</source>
        <translation>Sortear de novo</translation>
    </message>
    <message>
        <source>Another seed, and so other runs of the same model.</source>
        <translation>Outra semente e, portanto, outras simulações do mesmo modelo.</translation>
    </message>
    <message>
        <source>%1, one run</source>
        <translation>%1, uma simulação</translation>
    </message>
    <message>
        <source>The strip along the time axis shows each step&apos;s environment.</source>
        <translation>A faixa ao longo do eixo do tempo mostra o ambiente de cada passo.</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Acaso</translation>
    </message>
    <message>
        <source>Many runs: where they go, and the risk of extinction.</source>
        <translation>Muitas simulações: para onde vão, e o risco de extinção.</translation>
    </message>
    <message>
        <source>Already below %1 at the start</source>
        <translation>Já abaixo de %1 no início</translation>
    </message>
    <message>
        <source>%1 risk of dying out within %2</source>
        <translation>%1 de risco de extinção em %2</translation>
    </message>
    <message>
        <source>%1 risk of falling below %2 within %3</source>
        <translation>%1 de risco de cair abaixo de %2 em %3</translation>
    </message>
    <message>
        <source>Likely %1–%2%</source>
        <translation>Entre %1 e %2%</translation>
    </message>
    <message>
        <source>%1, from the first %2 of %3 runs.</source>
        <translation>%1, pelas primeiras %2 de %3 simulações.</translation>
    </message>
    <message>
        <source>A typical run hardly grows or shrinks.</source>
        <translation>Uma simulação típica quase não cresce nem diminui.</translation>
    </message>
    <message>
        <source>While rare, a typical run grows %1 per step.</source>
        <translation>Em baixa densidade, uma simulação típica cresce %1 por passo.</translation>
    </message>
    <message>
        <source>Even while rare, a typical run shrinks %1 per step.</source>
        <translation>Mesmo em baixa densidade, uma simulação típica cai %1 por passo.</translation>
    </message>
    <message>
        <source>A typical run grows %1 per step.</source>
        <translation>Uma simulação típica cresce %1 por passo.</translation>
    </message>
    <message>
        <source>A typical run shrinks %1 per step.</source>
        <translation>Uma simulação típica cai %1 por passo.</translation>
    </message>
    <message>
        <source>typical run</source>
        <translation>caso típico</translation>
    </message>
    <message>
        <source>The stochastic growth rate: the factor by which a typical run changes at each step in the long run.</source>
        <translation>A taxa de crescimento estocástica: o fator pelo qual uma simulação típica muda a cada passo, a longo prazo.</translation>
    </message>
    <message>
        <source>under %1%</source>
        <translation>menos de %1%</translation>
    </message>
    <message>
        <source>over %1%</source>
        <translation>mais de %1%</translation>
    </message>
    <message>
        <source>Risk of dying out</source>
        <translation>Risco de extinção</translation>
    </message>
    <message>
        <source>Risk of falling below %1</source>
        <translation>Risco de cair abaixo de %1</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>All but %1</source>
        <translation>Sem %1</translation>
    </message>
    <message>
        <source>The %1 counted stages</source>
        <translation>Os %1 estágios contados</translation>
    </message>
    <message>
        <source>No risk can be given</source>
        <translation>Risco não calculável</translation>
    </message>
    <message>
        <source>The runs could not be finished.</source>
        <translation>Não foi possível concluir as simulações.</translation>
    </message>
    <message>
        <source>Counted: %1.</source>
        <translation>Estágios contados: %1.</translation>
    </message>
    <message>
        <source>The share of the runs that were below the threshold at any step. Nineteen times in twenty, such a range holds the true risk of this model.</source>
        <translation>A fração das simulações que estiveram abaixo do limiar em algum passo. Dezenove vezes em vinte, um intervalo assim contém o verdadeiro risco deste modelo.</translation>
    </message>
    <message>
        <source>Risk within %1</source>
        <translation>Risco em %1</translation>
    </message>
    <message>
        <source>%1 (below %2)</source>
        <translation>%1 (abaixo de %2)</translation>
    </message>
    <message>
        <source>Median at the end</source>
        <translation>Mediana no fim</translation>
    </message>
    <message>
        <source>Below the threshold at some time</source>
        <translation>Abaixo do limiar alguma vez</translation>
    </message>
    <message>
        <source>%1 of the runs end from %2 to %3.</source>
        <translation>%1 das simulações terminam entre %2 e %3.</translation>
    </message>
    <message>
        <source>All runs</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Extintas</translation>
    </message>
    <message>
        <source>%1 of the runs end with nobody.</source>
        <translation>%1 das simulações terminam em extinção.</translation>
    </message>
    <message>
        <source>Sizes at the end</source>
        <translation>Tamanhos finais</translation>
    </message>
    <message>
        <source>How many runs end at each size. Drag the line to move the threshold.</source>
        <translation>Quantas simulações terminam em cada tamanho. Arraste a linha para mover o limiar.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Simulações</translation>
    </message>
    <message>
        <source>move the threshold</source>
        <translation>alteração do limiar</translation>
    </message>
    <message>
        <source>All three agree: the luck of individuals matters only while they are few.</source>
        <translation>Os três coincidem: o acaso individual só importa quando há poucos.</translation>
    </message>
    <message>
        <source>ln λ: below 0 is decline</source>
        <translation>ln λ: abaixo de 0 é declínio</translation>
    </message>
    <message>
        <source>Mean matrix</source>
        <translation>Matriz média</translation>
    </message>
    <message>
        <source>Typical run</source>
        <translation>Caso típico</translation>
    </message>
    <message>
        <source>%1, with a standard error of %2</source>
        <translation>%1, com erro padrão de %2</translation>
    </message>
    <message>
        <source>Long-run growth per step, at low density</source>
        <translation>Taxa de longo prazo por passo, em baixa densidade</translation>
    </message>
    <message>
        <source>Long-run growth per step, as at t = 0</source>
        <translation>Taxa de longo prazo por passo, como em t = 0</translation>
    </message>
    <message>
        <source>Long-run growth per step</source>
        <translation>Taxa de longo prazo por passo</translation>
    </message>
    <message>
        <source>The mean of all runs follows the mean matrix, if years are independent. A typical run grows at the stochastic growth rate, ln λs, which variation lowers.</source>
        <translation>A média de todas as simulações segue a matriz média, se os anos forem independentes. Uma simulação típica cresce à taxa de crescimento estocástica, ln λs, que a variação reduz.</translation>
    </message>
    <message>
        <source>Stochastic elasticity, at low density</source>
        <translation>Elasticidade estocástica, em baixa densidade</translation>
    </message>
    <message>
        <source>Stochastic elasticity</source>
        <translation>Elasticidade estocástica</translation>
    </message>
    <message>
        <source>From one long run. The cells add up to 1.</source>
        <translation>De uma simulação longa. As células somam 1.</translation>
    </message>
    <message>
        <source>The % change in a typical run&apos;s growth, for a 1% change in a rate in every year</source>
        <translation>A variação % do crescimento típico, para 1% de variação de uma taxa em todos os anos</translation>
    </message>
    <message>
        <source>5% lie below</source>
        <translation>5% abaixo</translation>
    </message>
    <message>
        <source>95% lie below</source>
        <translation>95% abaixo</translation>
    </message>
    <message>
        <source>25% lie below</source>
        <translation>25% abaixo</translation>
    </message>
    <message>
        <source>75% lie below</source>
        <translation>75% abaixo</translation>
    </message>
    <message>
        <source>Single runs</source>
        <translation>Simulações</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>The average of all runs, which a few lucky ones can hold up. Click to hide or show.</source>
        <translation>A média de todas as simulações, que umas poucas de muita sorte podem sustentar. Clique para ocultar ou mostrar.</translation>
    </message>
    <message>
        <source>Half of the runs</source>
        <translation>50% dos casos</translation>
    </message>
    <message>
        <source>Nine in ten</source>
        <translation>90% dos casos</translation>
    </message>
    <message>
        <source>Many runs, semi-log</source>
        <translation>Simulações, semilog</translation>
    </message>
    <message>
        <source>Many runs</source>
        <translation>Simulações</translation>
    </message>
    <message>
        <source>Half of the runs lie above the median at each step, and half below. On the semi-log axis, a run&apos;s line ends where nobody is left.</source>
        <translation>A cada passo, metade das simulações fica acima da mediana e metade, abaixo. No eixo semilog, a linha de uma simulação termina quando não resta nenhum indivíduo.</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>No mínimo</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>No máximo</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>Risco</translation>
    </message>
    <message>
        <source>The extinction curve. A run counts from the first step at which it is below the threshold, even if it recovers. More runs make the band narrower.</source>
        <translation>A curva de extinção. Uma simulação conta desde o primeiro passo em que fica abaixo do limiar, mesmo que se recupere. Mais simulações estreitam a faixa.</translation>
    </message>
    <message>
        <source>The band is its 95% interval</source>
        <translation>A faixa é o intervalo de 95%</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Time (%1)</source>
        <translation>Tempo (%1)</translation>
    </message>
    <message>
        <source>Pinned: %1</source>
        <translation>Fixado: %1</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Agora</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>Agora: %1</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Cenário</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fixado</translation>
    </message>
    <message>
        <source>The numbers</source>
        <translation>Os números</translation>
    </message>
    <message>
        <source>A dash marks a quantity that does not exist.</source>
        <translation>Um traço indica uma grandeza que não existe.</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Which plot to set side by side.</source>
        <translation>Que gráfico pôr lado a lado.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Ver</translation>
    </message>
    <message>
        <source>The scenarios&apos; plots, or which cells account for the change in λ.</source>
        <translation>Os gráficos dos cenários, ou que células explicam a mudança em λ.</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Lado a lado</translation>
    </message>
    <message>
        <source>What made the difference</source>
        <translation>O que fez a diferença</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>The pinned scenarios side by side, on shared axes.</source>
        <translation>Os cenários fixados lado a lado, com os mesmos eixos.</translation>
    </message>
    <message>
        <source>Every curve is hidden. Click the legend to show one.</source>
        <translation>Todas as curvas estão ocultas. Clique na legenda para mostrar uma.</translation>
    </message>
    <message>
        <source>Predict first</source>
        <translation>Prever antes</translation>
    </message>
    <message>
        <source>What will this population do?</source>
        <translation>O que acontecerá a esta população?</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>The equations</source>
        <translation>As equações</translation>
    </message>
    <message>
        <source>real part %1</source>
        <translation>parte real %1</translation>
    </message>
    <message>
        <source>imaginary part %1</source>
        <translation>parte imaginária %1</translation>
    </message>
    <message>
        <source>infinite</source>
        <translation>infinito</translation>
    </message>
    <message>
        <source>Jacobian</source>
        <translation>Jacobiana</translation>
    </message>
    <message>
        <source>The exact slope of each rate against each variable.</source>
        <translation>A derivada exata de cada taxa em relação a cada variável.</translation>
    </message>
    <message>
        <source>The slope of each rate against each variable, at %1</source>
        <translation>A derivada de cada taxa em relação a cada variável, em %1</translation>
    </message>
    <message>
        <source>Real part</source>
        <translation>Parte real</translation>
    </message>
    <message>
        <source>Imaginary part</source>
        <translation>Parte imaginária</translation>
    </message>
    <message>
        <source>Its eigenvalues</source>
        <translation>Seus autovalores</translation>
    </message>
    <message>
        <source>It is stable if all lie left of the dashed line. Off the horizontal axis, paths spiral.</source>
        <translation>É estável se todos ficam à esquerda da linha tracejada. Fora do eixo horizontal, as trajetórias são espirais.</translation>
    </message>
    <message>
        <source>It is stable if all lie left of the dashed line</source>
        <translation>É estável se todos ficam à esquerda do tracejado</translation>
    </message>
    <message>
        <source>A slope is infinite here, so there are none.</source>
        <translation>Uma derivada é infinita aqui, por isso não há nenhum.</translation>
    </message>
    <message>
        <source>Look at</source>
        <translation>Examinar</translation>
    </message>
    <message>
        <source>The equilibrium whose Jacobian is shown.</source>
        <translation>O equilíbrio cuja jacobiana é mostrada.</translation>
    </message>
    <message>
        <source>Equilibria, where nothing changes</source>
        <translation>Equilíbrios, onde nada muda</translation>
    </message>
    <message>
        <source>Every state with no negative value in which nothing changes.</source>
        <translation>Todos os estados sem valores negativos em que nada muda.</translation>
    </message>
    <message>
        <source>There is no equilibrium in range.</source>
        <translation>Não há equilíbrio no intervalo.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Eigenvalues: %1</source>
        <translation>Autovalores: %1</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>Autovalores</translation>
    </message>
    <message>
        <source>Equilibria</source>
        <translation>Equilíbrios</translation>
    </message>
    <message>
        <source>Each equilibrium&apos;s Jacobian, eigenvalues and type.</source>
        <translation>A jacobiana, os autovalores e o tipo de cada equilíbrio.</translation>
    </message>
    <message>
        <source>Stable node: nearby paths run into it.</source>
        <translation>Nó estável: as trajetórias próximas convergem para ele.</translation>
    </message>
    <message>
        <source>Stable spiral: nearby paths wind into it.</source>
        <translation>Espiral estável: as trajetórias próximas aproximam-se em voltas.</translation>
    </message>
    <message>
        <source>Unstable node: nearby paths run away from it.</source>
        <translation>Nó instável: as trajetórias próximas afastam-se dele.</translation>
    </message>
    <message>
        <source>Unstable spiral: nearby paths wind away from it.</source>
        <translation>Espiral instável: as trajetórias próximas afastam-se em voltas.</translation>
    </message>
    <message>
        <source>Saddle: paths approach from some directions, and leave in others.</source>
        <translation>Sela: as trajetórias chegam por algumas direções e saem por outras.</translation>
    </message>
    <message>
        <source>Unstable: some nearby paths leave it.</source>
        <translation>Instável: algumas trajetórias próximas afastam-se dele.</translation>
    </message>
    <message>
        <source>Centre or slow spiral: nearby paths circle it, in closed loops or drifting very slowly.</source>
        <translation>Centro ou espiral lenta: as trajetórias próximas giram em torno dele, em órbitas fechadas ou com um desvio muito lento.</translation>
    </message>
    <message>
        <source>Borderline: its eigenvalues do not say whether a small push fades or grows.</source>
        <translation>Caso-limite: os autovalores não dizem se uma pequena perturbação se dissipa ou cresce.</translation>
    </message>
    <message>
        <source>centre or slow spiral</source>
        <translation>centro ou espiral lenta</translation>
    </message>
    <message>
        <source>borderline</source>
        <translation>caso-limite</translation>
    </message>
    <message>
        <source>A curve of equilibria: nothing changes at any of a whole line or surface of states, so where a run comes to rest depends on its start.</source>
        <translation>Uma curva de equilíbrios: nada muda em toda uma linha ou superfície de estados, por isso o ponto de repouso de uma simulação depende do seu estado inicial.</translation>
    </message>
    <message>
        <source>Free parameters</source>
        <translation>Parâmetros livres</translation>
    </message>
    <message>
        <source>The parameters and starting values that the fit may change.</source>
        <translation>Os parâmetros e valores iniciais que o ajuste pode mudar.</translation>
    </message>
    <message>
        <source>Starting value of %1</source>
        <translation>Valor inicial de %1</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Resíduos</translation>
    </message>
    <message>
        <source>Each observation minus the model. A pattern here means that the model misses something.</source>
        <translation>Cada observação menos o modelo. Um padrão aqui indica que algo escapa ao modelo.</translation>
    </message>
    <message>
        <source>Observed − model</source>
        <translation>Observado − modelo</translation>
    </message>
    <message>
        <source>Sum of their squares now: %1</source>
        <translation>Soma atual dos quadrados: %1</translation>
    </message>
    <message>
        <source>Best fit by least squares</source>
        <translation>Ajuste por mínimos quadrados</translation>
    </message>
    <message>
        <source>Press Fit to give the sliders these values.</source>
        <translation>Clique em Ajustar para dar estes valores aos controles.</translation>
    </message>
    <message>
        <source>Searching for the best fit…</source>
        <translation>Procurando o melhor ajuste…</translation>
    </message>
    <message>
        <source>Tick at least one free parameter.</source>
        <translation>Marque pelo menos um parâmetro livre.</translation>
    </message>
    <message>
        <source>%1 at start</source>
        <translation>%1 no início</translation>
    </message>
    <message>
        <source>none</source>
        <translation>não há</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parâmetro</translation>
    </message>
    <message>
        <source>Best value</source>
        <translation>Melhor valor</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Erro padrão</translation>
    </message>
    <message>
        <source>Sum of squares: %1, from %2 values</source>
        <translation>Soma de quadrados: %1, de %2 valores</translation>
    </message>
    <message>
        <source>Standard error: how loosely the data hold a value</source>
        <translation>Erro padrão: a folga que os dados deixam a um valor</translation>
    </message>
    <message>
        <source>The best fit misses the data</source>
        <translation>O ajuste não descreve os dados</translation>
    </message>
    <message>
        <source>Type data</source>
        <translation>Digitar dados</translation>
    </message>
    <message>
        <source>Shows the observations, to add, change or delete them.</source>
        <translation>Mostra as observações, para adicionar, alterar ou apagar.</translation>
    </message>
    <message>
        <source>Paste data</source>
        <translation>Colar dados</translation>
    </message>
    <message>
        <source>Takes observations from the clipboard.</source>
        <translation>Obtém observações da área de transferência.</translation>
    </message>
    <message>
        <source>Open data…</source>
        <translation>Abrir dados…</translation>
    </message>
    <message>
        <source>Takes observations from a table or a workbook.</source>
        <translation>Obtém observações de uma tabela ou pasta de trabalho.</translation>
    </message>
    <message>
        <source>Observations and model</source>
        <translation>Observações e modelo</translation>
    </message>
    <message>
        <source>Fit</source>
        <comment>a command</comment>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Gives the free parameters their best values. One undo takes it back.</source>
        <translation>Dá aos parâmetros livres os melhores valores. Basta desfazer para voltar atrás.</translation>
    </message>
    <message>
        <source>Fit parameters to observations.</source>
        <translation>Ajuste de parâmetros a observações.</translation>
    </message>
    <message>
        <source>Show values on a logarithmic axis.</source>
        <translation>Mostra os valores num eixo logarítmico.</translation>
    </message>
    <message>
        <source>%1, observed</source>
        <translation>%1, observações</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>The run stops</source>
        <translation>Interrupção</translation>
    </message>
    <message>
        <source>Over time, semi-log</source>
        <translation>No tempo, semilog</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>No tempo</translation>
    </message>
    <message>
        <source>Variables are solid and outputs dashed. On a logarithmic axis, values of 0 and below leave a gap.</source>
        <translation>As variáveis têm linha contínua e as saídas, tracejada. Num eixo logarítmico, valores de 0 ou menos deixam uma lacuna.</translation>
    </message>
    <message>
        <source>No value is above 0, so none has a logarithm.</source>
        <translation>Nenhum valor é maior que 0, por isso nenhum tem logaritmo.</translation>
    </message>
    <message>
        <source>The slope is the rate of growth per individual, r.</source>
        <translation>A inclinação é a taxa de crescimento per capita, r.</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Panorama</translation>
    </message>
    <message>
        <source>The run over time, and the equilibria.</source>
        <translation>A simulação ao longo do tempo, e os equilíbrios.</translation>
    </message>
    <message>
        <source>A starting point. Drag it.</source>
        <translation>Um ponto de partida. Arraste-o.</translation>
    </message>
    <message>
        <source>start</source>
        <translation>início</translation>
    </message>
    <message>
        <source>Rate</source>
        <comment>of change, dx/dt</comment>
        <translation>Derivada</translation>
    </message>
    <message>
        <source>%1, and the phase line</source>
        <translation>%1 e a linha de fase</translation>
    </message>
    <message>
        <source>Where the rate is above 0 the variable rises, as the arrows show. Click to start another run.</source>
        <translation>Onde a taxa é maior que 0, a variável sobe, como mostram as setas. Clique para iniciar outra simulação.</translation>
    </message>
    <message>
        <source>A nullcline. Click to hide or show.</source>
        <translation>Uma isóclina nula. Clique para ocultar ou mostrar.</translation>
    </message>
    <message>
        <source>Phase plane</source>
        <translation>Plano de fase</translation>
    </message>
    <message>
        <source>One variable against the other. Equilibria lie where the nullclines cross. Click to start a trajectory, and drag its start.</source>
        <translation>Uma variável em função da outra. Os equilíbrios ficam onde as isóclinas se cruzam. Clique para iniciar uma trajetória e arraste o seu início.</translation>
    </message>
    <message>
        <source>Trajectories and equilibria are projected onto this slice.</source>
        <translation>As trajetórias e os equilíbrios são projetados neste corte.</translation>
    </message>
    <message>
        <source>No nullcline passes through this range.</source>
        <translation>Nenhuma isóclina passa por este intervalo.</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Eixo x</translation>
    </message>
    <message>
        <source>The variable on the horizontal axis.</source>
        <translation>A variável do eixo horizontal.</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Eixo y</translation>
    </message>
    <message>
        <source>The variable on the vertical axis.</source>
        <translation>A variável do eixo vertical.</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Setas</translation>
    </message>
    <message>
        <source>The direction of change at each point.</source>
        <translation>A direção da mudança em cada ponto.</translation>
    </message>
    <message>
        <source>Nullclines</source>
        <translation>Isóclinas</translation>
    </message>
    <message>
        <source>Where one variable stands still.</source>
        <translation>Onde uma variável não muda.</translation>
    </message>
    <message>
        <source>Clear trajectories</source>
        <translation>Limpar trajetórias</translation>
    </message>
    <message>
        <source>Removes the starting points added by clicking.</source>
        <translation>Remove os pontos de partida adicionados com cliques.</translation>
    </message>
    <message>
        <source>place a starting point</source>
        <translation>colocação de um ponto de partida</translation>
    </message>
    <message>
        <source>Where every start leads.</source>
        <translation>Aonde leva cada estado inicial.</translation>
    </message>
    <message>
        <source>No equilibrium</source>
        <translation>Sem equilíbrio</translation>
    </message>
    <message numerus="yes">
        <source>%1 equilibria, %n stable</source>
        <extracomment>For one: %1 equilibria, %n stable</extracomment>
        <translation>
            <numerusform>%1 equilíbrios, %n estável</numerusform>
            <numerusform>%1 equilíbrios, %n estáveis</numerusform>
        </translation>
    </message>
    <message>
        <source>Final %1</source>
        <translation>%1 no fim</translation>
    </message>
    <message>
        <source>%1 at the end of the run.</source>
        <translation>%1 no fim da simulação.</translation>
    </message>
    <message>
        <source>Where this run goes from its starting values, followed beyond its end if need be.</source>
        <translation>Para onde vai esta simulação a partir dos valores iniciais, acompanhada além do fim, se preciso.</translation>
    </message>
    <message>
        <source>An equilibrium is a state in which nothing changes. Those with no negative value are counted. If several are stable, the outcome depends on the start.</source>
        <translation>Um equilíbrio é um estado em que nada muda. Contam-se os que não têm valores negativos. Se vários são estáveis, o desfecho depende do estado inicial.</translation>
    </message>
    <message>
        <source>a whole line of resting states</source>
        <translation>toda uma linha de estados de repouso</translation>
    </message>
    <message>
        <source>The search for equilibria was cut short, so there may be more.</source>
        <translation>A busca de equilíbrios foi interrompida, por isso pode haver mais.</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Desfecho</translation>
    </message>
    <message>
        <source>Cycles every %1</source>
        <translation>Ciclos de %1</translation>
    </message>
    <message>
        <source>a curve</source>
        <translation>uma curva</translation>
    </message>
    <message>
        <source>Stable</source>
        <comment>how many equilibria are</comment>
        <translation>Estáveis</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Estável</translation>
    </message>
    <message>
        <source>Values over time</source>
        <translation>Valores no tempo</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>The run in numbers.</source>
        <translation>A simulação em números.</translation>
    </message>
    <message>
        <source>%1, unstable</source>
        <translation>%1, instável</translation>
    </message>
    <message>
        <source>Edge of the cycle</source>
        <translation>Borda do ciclo</translation>
    </message>
    <message>
        <source>Peak at %1 = %2</source>
        <translation>Pico em %1 = %2</translation>
    </message>
    <message>
        <source>Unstable</source>
        <translation>Instável</translation>
    </message>
    <message>
        <source>Borderline between the two</source>
        <translation>Caso-limite entre os dois</translation>
    </message>
    <message>
        <source>Highest and lowest of the cycle</source>
        <translation>Máximo e mínimo do ciclo</translation>
    </message>
    <message>
        <source>Bifurcation: the behaviour changes</source>
        <translation>Bifurcação: o comportamento muda</translation>
    </message>
    <message>
        <source>The first four</source>
        <translation>As quatro primeiras</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tudo</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variar</translation>
    </message>
    <message>
        <source>It is varied over its slider&apos;s range.</source>
        <translation>Varia em todo o intervalo do seu controle.</translation>
    </message>
    <message>
        <source>Which variable or output to plot at each equilibrium.</source>
        <translation>Que variável ou saída traçar em cada equilíbrio.</translation>
    </message>
    <message>
        <source>%1 at equilibrium</source>
        <translation>%1 no equilíbrio</translation>
    </message>
    <message>
        <source>Each equilibrium, as this one parameter changes and all else stays.</source>
        <translation>Cada equilíbrio, quando só este parâmetro muda e o resto se mantém.</translation>
    </message>
    <message>
        <source>There is no isolated equilibrium to follow in this range.</source>
        <translation>Não há equilíbrio isolado a acompanhar neste intervalo.</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>E se</translation>
    </message>
    <message>
        <source>The equilibria, as one parameter changes.</source>
        <translation>Os equilíbrios, à medida que um parâmetro muda.</translation>
    </message>
    <message>
        <source>Key numbers</source>
        <translation>Números-chave</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Grandeza</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Passo %1</translation>
    </message>
    <message>
        <source>%1, and not for the model on this page.</source>
        <translation>%1, e não para o modelo desta página.</translation>
    </message>
    <message>
        <source>The environment is %1.</source>
        <translation>O ambiente é %1.</translation>
    </message>
    <message>
        <source>%1 is drawn as %2.</source>
        <translation>O sorteio de %1 deu %2.</translation>
    </message>
    <message>
        <source>Whole individuals meet these rates only on average.</source>
        <translation>Indivíduos inteiros só seguem estas taxas em média.</translation>
    </message>
    <message>
        <source>The yield is %1.</source>
        <translation>O rendimento é %1.</translation>
    </message>
    <message>
        <source>Step %1:  A × n(%2) = n(%1)</source>
        <translation>Passo %1:  A × n(%2) = n(%1)</translation>
    </message>
    <message>
        <source>Each new count is one row of the matrix times the old counts, added up.</source>
        <translation>Cada nova abundância é a soma de uma linha da matriz vezes as abundâncias anteriores.</translation>
    </message>
    <message>
        <source>A is the matrix, and n the counts.</source>
        <translation>A é a matriz, e n, as abundâncias.</translation>
    </message>
    <message>
        <source>A is the matrix as it is at this step, and n the counts.</source>
        <translation>A é a matriz tal como está neste passo, e n, as abundâncias.</translation>
    </message>
    <message>
        <source>Step %1:  A × n(%2), then the actions</source>
        <translation>Passo %1:  A × n(%2), depois as ações</translation>
    </message>
    <message>
        <source>= row by row</source>
        <translation>= linha a linha</translation>
    </message>
    <message>
        <source>gives</source>
        <translation>dá</translation>
    </message>
    <message>
        <source>actions</source>
        <translation>ações</translation>
    </message>
    <message>
        <source>Share of the runs</source>
        <translation>Fração das simulações</translation>
    </message>
    <message>
        <source>%1 within %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>Every value meets the same dice. Where there is a gap, the model cannot be run.</source>
        <translation>Todos os valores enfrentam os mesmos sorteios. Onde há uma lacuna, o modelo não pode ser simulado.</translation>
    </message>
    <message>
        <source>The band is its 95% interval. Where the curve ends, a rate becomes impossible</source>
        <translation>A faixa é o intervalo de 95%. Onde a curva termina, uma taxa fica impossível</translation>
    </message>
    <message>
        <source>Typical run, λs</source>
        <translation>Caso típico, λs</translation>
    </message>
    <message>
        <source>Mean matrix, λ</source>
        <translation>Matriz média, λ</translation>
    </message>
    <message>
        <source>Growth per step</source>
        <translation>Crescimento por passo</translation>
    </message>
    <message>
        <source>Long-run growth, at low density</source>
        <translation>Crescimento a longo prazo, baixa densidade</translation>
    </message>
    <message>
        <source>Long-run growth</source>
        <translation>Crescimento a longo prazo</translation>
    </message>
    <message>
        <source>The stochastic growth rate, beside what the mean matrix would promise.</source>
        <translation>A taxa de crescimento estocástica, ao lado do que a matriz média prometeria.</translation>
    </message>
    <message>
        <source>This step, N(t)</source>
        <translation>Este passo, N(t)</translation>
    </message>
    <message>
        <source>The next, N(t+1)</source>
        <translation>O seguinte, N(t+1)</translation>
    </message>
    <message>
        <source>The model&apos;s rule</source>
        <translation>A regra do modelo</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Sem mudança</translation>
    </message>
    <message>
        <source>The run</source>
        <translation>Simulação</translation>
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
        <translation>Teia: a regra média e uma simulação</translation>
    </message>
    <message>
        <source>Where the curve crosses the diagonal, the population stays as it is. Play takes one step at a time.</source>
        <translation>Onde a curva cruza a diagonal, a população fica como está. Animar avança um passo de cada vez.</translation>
    </message>
    <message>
        <source>Up to the curve for the next count, then across to the diagonal</source>
        <translation>Na vertical até a curva, para a próxima abundância; depois até a diagonal</translation>
    </message>
    <message>
        <source>the present model</source>
        <translation>o modelo atual</translation>
    </message>
    <message>
        <source>the pinned one</source>
        <translation>o fixado</translation>
    </message>
    <message>
        <source>From the pin to now, λ goes from %1 to %2: %3.</source>
        <translation>Do cenário fixado ao atual, λ vai de %1 a %2: %3.</translation>
    </message>
    <message>
        <source>%1 → %2 counts most: its change from %3 to %4 gives %5.</source>
        <translation>%1 → %2 é o que mais pesa: a mudança de %3 para %4 dá %5.</translation>
    </message>
    <message>
        <source>By this method the cells add up to %1 of the %2.</source>
        <translation>Por este método, as células somam %1 de %2.</translation>
    </message>
    <message>
        <source>Contribution to the change in λ</source>
        <translation>Contribuição para a mudança em λ</translation>
    </message>
    <message>
        <source>The largest first</source>
        <translation>As maiores primeiro</translation>
    </message>
    <message>
        <source>What each cell adds to the change in λ</source>
        <translation>Quanto cada célula soma à mudança em λ</translation>
    </message>
    <message>
        <source>Each cell&apos;s change, times the sensitivity of λ to it: a life table response experiment.</source>
        <translation>A mudança de cada célula, vezes a sensibilidade de λ a ela: um experimento de resposta da tabela de vida (LTRE).</translation>
    </message>
    <message>
        <source>The pin&apos;s matrix is the same as the present one. Change a slider or a cell.</source>
        <translation>A matriz do cenário fixado é igual à atual. Altere um controle ou uma célula.</translation>
    </message>
    <message>
        <source>The cells that differ have no effect on λ.</source>
        <translation>As células que diferem não têm efeito sobre λ.</translation>
    </message>
    <message>
        <source>No pin can be computed.</source>
        <translation>Nenhum cenário fixado pode ser calculado.</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>The pin to compare with.</source>
        <translation>O cenário fixado com que comparar.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Sensitivities averaged all the way from one matrix to the other, which add up exactly; or those halfway, as in the textbooks.</source>
        <translation>A média das sensibilidades em todo o caminho de uma matriz à outra, cuja soma é exata; ou as de meio caminho, como nos livros.</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exato</translation>
    </message>
    <message>
        <source>Textbook midpoint</source>
        <translation>Ponto médio (livros)</translation>
    </message>
    <message>
        <source>at equilibrium</source>
        <translation>no equilíbrio</translation>
    </message>
    <message>
        <source>at low density and t = 0</source>
        <translation>em baixa densidade e t = 0</translation>
    </message>
    <message>
        <source>at low density</source>
        <translation>em baixa densidade</translation>
    </message>
    <message>
        <source>at t = 0</source>
        <translation>em t = 0</translation>
    </message>
    <message>
        <source>mean matrix %1</source>
        <translation>matriz média %1</translation>
    </message>
    <message>
        <source>with the harvest</source>
        <translation>com a extração</translation>
    </message>
    <message>
        <source>%1, with the harvest</source>
        <translation>%1, com a extração</translation>
    </message>
    <message>
        <source>without crowding</source>
        <translation>sem adensamento</translation>
    </message>
    <message>
        <source>Matrix at</source>
        <translation>Matriz em</translation>
    </message>
    <message>
        <source>Crowding changes the matrix. Describe it before crowding has any effect, or as it is once the population has stopped changing.</source>
        <translation>O adensamento altera a matriz. Descreva-a antes de ele ter qualquer efeito, ou tal como fica quando a população deixa de mudar.</translation>
    </message>
    <message>
        <source>low density</source>
        <translation>baixa densidade</translation>
    </message>
    <message>
        <source>equilibrium</source>
        <translation>equilíbrio</translation>
    </message>
    <message>
        <source>The matrix at low density is shown instead.</source>
        <translation>Em seu lugar, mostra-se a matriz em baixa densidade.</translation>
    </message>
    <message>
        <source>The complex plane</source>
        <translation>O plano complexo</translation>
    </message>
    <message>
        <source>Every eigenvalue; click one to select it. Those outside the dashed unit circle grow, those inside it fade, and those off the positive axis oscillate.</source>
        <translation>Todos os autovalores; clique num deles para selecioná-lo. Os de fora do círculo unitário tracejado crescem, os de dentro se dissipam, e os de fora do eixo positivo oscilam.</translation>
    </message>
    <message>
        <source>With the rates held as they are at N*. These do not show whether N* is stable.</source>
        <translation>Com as taxas mantidas como em N*. Eles não mostram se N* é estável.</translation>
    </message>
    <message>
        <source>What lies inside the circle fades.</source>
        <translation>O que está dentro do círculo se dissipa.</translation>
    </message>
    <message>
        <source>real part</source>
        <translation>parte real</translation>
    </message>
    <message>
        <source>imaginary part</source>
        <translation>parte imaginária</translation>
    </message>
    <message>
        <source>Eigenvalue</source>
        <translation>Autovalor</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Módulo</translation>
    </message>
    <message>
        <source>From the largest down. Click one, or turn the wheel.</source>
        <translation>Do maior ao menor. Clique num deles ou role.</translation>
    </message>
    <message>
        <source>primitive</source>
        <translation>primitiva</translation>
    </message>
    <message>
        <source>Primitive: every start settles to the same mix of stages.</source>
        <translation>Matriz primitiva: todo estado inicial converge para a mesma estrutura de estágios.</translation>
    </message>
    <message>
        <source>period %1</source>
        <translation>período %1</translation>
    </message>
    <message>
        <source>Period %1: each loop of the life cycle takes a multiple of %1 steps, so waves never fade.</source>
        <translation>Período %1: cada circuito do ciclo de vida leva um múltiplo de %1 passos, por isso as ondas nunca se dissipam.</translation>
    </message>
    <message>
        <source>reducible</source>
        <translation>redutível</translation>
    </message>
    <message>
        <source>Reducible: some stage never leads to some other.</source>
        <translation>Redutível: algum estágio nunca leva a algum outro.</translation>
    </message>
    <message>
        <source>stable</source>
        <translation>estável</translation>
    </message>
    <message>
        <source>neutral</source>
        <translation>neutro</translation>
    </message>
    <message>
        <source>unstable</source>
        <translation>instável</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Estabilidade</translation>
    </message>
    <message>
        <source>The factor is the size of the largest eigenvalue of the Jacobian of one step.</source>
        <translation>O fator é o módulo do maior autovalor da jacobiana de um passo.</translation>
    </message>
    <message>
        <source>Here the rates answer to crowding. A small push away from N* fades if each step multiplies it by less than 1.</source>
        <translation>Aqui as taxas respondem ao adensamento. Um pequeno desvio de N* se dissipa se cada passo o multiplica por menos de 1.</translation>
    </message>
    <message>
        <source>Total, N*</source>
        <translation>Total, N*</translation>
    </message>
    <message>
        <source>A push, per step</source>
        <translation>Um desvio, por passo</translation>
    </message>
    <message>
        <source>So N* is</source>
        <translation>Logo, N* é</translation>
    </message>
    <message>
        <source>λ₁ over the size of λ₂.</source>
        <translation>λ₁ dividido pelo módulo de λ₂.</translation>
    </message>
    <message>
        <source>1 / damping ratio</source>
        <translation>1 / amortecimento</translation>
    </message>
    <message>
        <source>What is left of the slowest transient after each step.</source>
        <translation>O que resta do transiente mais lento após cada passo.</translation>
    </message>
    <message>
        <source>Oscillation period</source>
        <translation>Período de oscilação</translation>
    </message>
    <message>
        <source>The period of the oscillation that fades most slowly.</source>
        <translation>O período da oscilação que se dissipa mais devagar.</translation>
    </message>
    <message>
        <source>Settles after</source>
        <translation>Estabiliza após</translation>
    </message>
    <message>
        <source>From then on, under this matrix, the proportions stay within 1% of the stable distribution.</source>
        <translation>Daí em diante, com esta matriz, as proporções ficam a menos de 1% da distribuição estável.</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nunca</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>passos</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Convergência</translation>
    </message>
    <message>
        <source>Point at a row for its meaning.</source>
        <translation>Passe o mouse numa linha para ver o significado.</translation>
    </message>
    <message>
        <source>The damping ratio is λ₁ over the size of λ₂.</source>
        <translation>A razão de amortecimento é λ₁ sobre o módulo de λ₂.</translation>
    </message>
    <message>
        <source>Solid: real. Pale: imaginary</source>
        <translation>Cheia: real. Clara: imaginária</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Elemento</translation>
    </message>
    <message>
        <source>Eigenvector w of %1</source>
        <translation>Autovetor w de %1</translation>
    </message>
    <message>
        <source>The pattern of stages that the matrix multiplies by this eigenvalue. For λ₁ it is the stable distribution.</source>
        <translation>O padrão de estágios que a matriz multiplica por este autovalor. Para λ₁, é a distribuição estável.</translation>
    </message>
    <message>
        <source>Term of %1 in n(t) = Σ c λᵗ w</source>
        <translation>Termo de %1 em n(t) = Σ c λᵗ w</translation>
    </message>
    <message>
        <source>The counts are a sum of one term for each eigenvalue. Divided by λ₁ᵗ, the first stays level and the smaller ones fade. A complex eigenvalue is drawn together with its mirror image.</source>
        <translation>As abundâncias são uma soma com um termo para cada autovalor. Divididos por λ₁ᵗ, o primeiro fica constante e os menores se dissipam. Um autovalor complexo é traçado junto com o seu conjugado.</translation>
    </message>
    <message>
        <source>n(t): the counts at step t. w: an eigenvector. c: how much of w the start holds.</source>
        <translation>n(t): as abundâncias no passo t. w: um autovetor. c: quanto de w há no estado inicial.</translation>
    </message>
    <message>
        <source>As if the rates never changed.</source>
        <translation>Como se as taxas nunca mudassem.</translation>
    </message>
    <message>
        <source>This matrix has too few eigenvectors, so the counts are not a plain sum of such terms.</source>
        <translation>Esta matriz não tem autovetores suficientes, por isso as abundâncias não são uma simples soma desses termos.</translation>
    </message>
    <message>
        <source>Every eigenvalue is 0, so every term vanishes after one step.</source>
        <translation>Todos os autovalores são 0, por isso todos os termos se anulam após um passo.</translation>
    </message>
    <message>
        <source>Term / λ₁ᵗ</source>
        <translation>Termo / λ₁ᵗ</translation>
    </message>
    <message>
        <source>Faint: the sum of all terms.</source>
        <translation>Linhas claras: a soma de todos os termos.</translation>
    </message>
    <message>
        <source>Trial value of λ</source>
        <translation>Valor de teste de λ</translation>
    </message>
    <message>
        <source>Births, discounted by λ</source>
        <translation>Nascimentos descontados por λ</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Soma</translation>
    </message>
    <message>
        <source>The characteristic equation of a Leslie matrix. Each term is the chance of reaching an age, times the births at that age, discounted by λ. The sum falls as λ rises, and is 1 at the true λ.</source>
        <translation>A equação característica de uma matriz de Leslie. Cada termo é a probabilidade de chegar a uma idade, vezes os nascimentos nessa idade, descontados por λ. A soma cai à medida que λ sobe e vale 1 no verdadeiro λ.</translation>
    </message>
    <message>
        <source>The rates are too extreme for this eigenvector to be drawn.</source>
        <translation>As taxas são extremas demais para que este autovetor seja traçado.</translation>
    </message>
    <message>
        <source>Selected eigenvalue</source>
        <translation>Autovalor selecionado</translation>
    </message>
    <message>
        <source>The eigenvalue whose eigenvector and term are drawn.</source>
        <translation>O autovalor cujo autovetor e cujo termo são traçados.</translation>
    </message>
    <message>
        <source>Why the population settles, and how soon.</source>
        <translation>Por que a população converge, e em quanto tempo.</translation>
    </message>
    <message>
        <source>The first total, multiplied by λ at every step.</source>
        <translation>O primeiro total, multiplicado por λ a cada passo.</translation>
    </message>
    <message>
        <source>The last total, divided by λ for every step back.</source>
        <translation>O último total, dividido por λ a cada passo para trás.</translation>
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
        <translation>Rendimento</translation>
    </message>
    <message>
        <source>mean matrix</source>
        <translation>matriz média</translation>
    </message>
    <message>
        <source>Total at equilibrium</source>
        <translation>Total no equilíbrio</translation>
    </message>
    <message>
        <source>Yield at equilibrium</source>
        <translation>Rendimento no equilíbrio</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <translation>Taxa de crescimento</translation>
    </message>
    <message>
        <source>Blue grows, and orange declines.</source>
        <translation>Azul cresce; laranja diminui.</translation>
    </message>
    <message>
        <source>λ does not pass through 1 here.</source>
        <translation>λ não passa por 1 aqui.</translation>
    </message>
    <message>
        <source>In the grey, the model cannot be run.</source>
        <translation>Na área cinza, não há como simular.</translation>
    </message>
    <message>
        <source>In the grey, there is no stable equilibrium.</source>
        <translation>Na área cinza, não há equilíbrio estável.</translation>
    </message>
    <message>
        <source>move the present point</source>
        <translation>deslocamento do ponto atual</translation>
    </message>
    <message>
        <source>λ = 1</source>
        <translation>λ = 1</translation>
    </message>
    <message>
        <source>Drag it, or click anywhere, to change both.</source>
        <translation>Arraste-o, ou clique em qualquer lugar, para mudar ambos.</translation>
    </message>
    <message>
        <source>Two quantities change, and all else stays. Drag the diamond to set them.</source>
        <translation>Duas grandezas mudam, e o resto se mantém. Arraste o losango para defini-las.</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Colorir por</translation>
    </message>
    <message>
        <source>What the map shows.</source>
        <translation>O que o mapa mostra.</translation>
    </message>
    <message>
        <source>Offspring of %1 that enter %2: %3</source>
        <translation>Prole de %1 que entra em %2: %3</translation>
    </message>
    <message>
        <source>Share of %1 that survive as %2: %3</source>
        <translation>Fração de %1 que sobrevive como %2: %3</translation>
    </message>
    <message>
        <source>Weight arrows by elasticity</source>
        <translation>Setas conforme a elasticidade</translation>
    </message>
    <message>
        <source>The thicker the arrow, the more λ depends on it.</source>
        <translation>Quanto mais grossa a seta, mais λ depende dela.</translation>
    </message>
    <message>
        <source>Show the matrix</source>
        <translation>Mostrar a matriz</translation>
    </message>
    <message>
        <source>For presenting and for exports, where the editor is not seen.</source>
        <translation>Para projetar e exportar, quando o editor não aparece.</translation>
    </message>
    <message>
        <source>In symbols</source>
        <translation>Em símbolos</translation>
    </message>
    <message>
        <source>The matrix with each cell&apos;s formula in place of its value.</source>
        <translation>A matriz com a fórmula de cada célula no lugar do valor.</translation>
    </message>
    <message>
        <source>Life cycle</source>
        <translation>Ciclo de vida</translation>
    </message>
    <message>
        <source>Each arrow is one cell of the matrix: click it to select the cell.</source>
        <translation>Cada seta é uma célula da matriz: clique nela para selecionar a célula.</translation>
    </message>
    <message>
        <source>This matrix has more than %1 arrows, which is too many to draw.</source>
        <translation>Esta matriz tem mais de %1 setas, demais para desenhar.</translation>
    </message>
    <message>
        <source>Widths and labels are elasticities: each arrow&apos;s share in λ.</source>
        <translation>Larguras e rótulos são elasticidades: a parte de cada seta em λ.</translation>
    </message>
    <message>
        <source>A rate is written only where it differs from the one before.</source>
        <translation>Uma taxa só é escrita onde difere da anterior.</translation>
    </message>
    <message>
        <source>After the arrows, − is taken from a stage and + is added to it.</source>
        <translation>Depois das setas, − é retirado de um estágio e + é acrescentado.</translation>
    </message>
    <message>
        <source>For a time: %1.</source>
        <translation>Por algum tempo: %1.</translation>
    </message>
    <message>
        <source>The matrix as a diagram of stages and arrows.</source>
        <translation>A matriz como diagrama de estágios e setas.</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Age x (%1)</source>
        <translation>Idade x (%1)</translation>
    </message>
    <message>
        <source>Alive lx</source>
        <translation>Vivos lx</translation>
    </message>
    <message>
        <source>Births mx</source>
        <translation>Nascimentos mx</translation>
    </message>
    <message>
        <source>The life table, worked</source>
        <translation>Cálculos da tabela de vida</translation>
    </message>
    <message>
        <source>Net reproductive rate</source>
        <translation>Taxa reprodutiva líquida</translation>
    </message>
    <message>
        <source>Cohort generation time (%1)</source>
        <translation>Tempo de geração da coorte (%1)</translation>
    </message>
    <message>
        <source>Approximate r (per %1)</source>
        <translation>r aproximado (por %1)</translation>
    </message>
    <message>
        <source>Exact r (per %1)</source>
        <translation>r exato (por %1)</translation>
    </message>
    <message>
        <source>λ = exp(r × step)</source>
        <translation>λ = exp(r × passo)</translation>
    </message>
    <message>
        <source>What follows from it</source>
        <translation>O que dela decorre</translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definição</translation>
    </message>
    <message>
        <source>The rates are those at equilibrium, N* = %1.</source>
        <translation>As taxas são as do equilíbrio, N* = %1.</translation>
    </message>
    <message>
        <source>The matrix</source>
        <translation>A matriz</translation>
    </message>
    <message>
        <source>The matrix in symbols</source>
        <translation>A matriz em símbolos</translation>
    </message>
    <message>
        <source>Each fecundity is multiplied by %1.</source>
        <translation>Cada fecundidade é multiplicada por %1.</translation>
    </message>
    <message>
        <source>The sum of all stages.</source>
        <translation>A soma de todos os estágios.</translation>
    </message>
    <message>
        <source>Show growth per step as a factor or as its logarithm.</source>
        <translation>Mostra o crescimento por passo como fator ou como logaritmo.</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Ambos</translation>
    </message>
    <message>
        <source>Show the working</source>
        <translation>Ver os cálculos</translation>
    </message>
    <message>
        <source>The life cycle and the arithmetic of each step, in place of the four plots.</source>
        <translation>O ciclo de vida e as contas de cada passo, no lugar dos quatro gráficos.</translation>
    </message>
    <message>
        <source>Counts, proportions and growth over time.</source>
        <translation>Abundâncias, proporções e crescimento ao longo do tempo.</translation>
    </message>
    <message>
        <source>Stage counts</source>
        <translation>Abundâncias</translation>
    </message>
    <message>
        <source>How many are in each stage at each step.</source>
        <translation>Quantos há em cada estágio a cada passo.</translation>
    </message>
    <message>
        <source>Stage counts, semi-log</source>
        <translation>Abundâncias, semilog</translation>
    </message>
    <message>
        <source>The same counts on a logarithmic axis, where steady growth is a straight line. A count of 0 has no place on it, and leaves a gap.</source>
        <translation>As mesmas abundâncias num eixo logarítmico, em que o crescimento constante é uma reta. Uma abundância de 0 não tem lugar nele e deixa uma lacuna.</translation>
    </message>
    <message>
        <source>Nobody is here: every starting count is 0.</source>
        <translation>Não há indivíduos: todas as abundâncias iniciais são 0.</translation>
    </message>
    <message>
        <source>The population has died out by this time.</source>
        <translation>A esta altura, a população já se extinguiu.</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Abundância</translation>
    </message>
    <message>
        <source>Pinned N* = %1</source>
        <translation>N* fixado = %1</translation>
    </message>
    <message>
        <source>Tipping point, N* = %1</source>
        <translation>Ponto crítico, N* = %1</translation>
    </message>
    <message>
        <source>How many are harvested or removed at each step.</source>
        <translation>Quantos são extraídos ou removidos a cada passo.</translation>
    </message>
    <message>
        <source>Begins</source>
        <translation>Começa</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Termina</translation>
    </message>
    <message>
        <source>The slope is the rate of growth per individual.</source>
        <translation>A inclinação é a taxa de crescimento per capita.</translation>
    </message>
    <message>
        <source>The long-run slope is r = %1.</source>
        <translation>A inclinação a longo prazo é r = %1.</translation>
    </message>
    <message>
        <source>The long-run slope is r = %1 per step, or %2 in %3.</source>
        <translation>A inclinação a longo prazo é r = %1 por passo, ou %2 em %3.</translation>
    </message>
    <message>
        <source>Share of the total</source>
        <translation>Fração do total</translation>
    </message>
    <message>
        <source>At equilibrium</source>
        <translation>No equilíbrio</translation>
    </message>
    <message>
        <source>Long run</source>
        <translation>Longo prazo</translation>
    </message>
    <message>
        <source>What the mathematics predicts: the stable distribution and λ, or the equilibrium.</source>
        <translation>O que a matemática prevê: a distribuição estável e λ, ou o equilíbrio.</translation>
    </message>
    <message>
        <source>Proportions</source>
        <translation>Proporções</translation>
    </message>
    <message>
        <source>Each stage&apos;s share of the total. The dashed lines are the stable distribution (the dominant eigenvector), or with density dependence the shares at equilibrium.</source>
        <translation>A fração do total em cada estágio. As linhas tracejadas são a distribuição estável (o autovetor dominante) ou, com dependência da densidade, as proporções no equilíbrio.</translation>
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
        <translation>Crescimento</translation>
    </message>
    <message>
        <source>Dashed: %1</source>
        <translation>Tracejado: %1</translation>
    </message>
    <message>
        <source>r = %1</source>
        <translation>r = %1</translation>
    </message>
    <message>
        <source>At equilibrium: %1</source>
        <translation>No equilíbrio: %1</translation>
    </message>
    <message>
        <source>From this start: %1</source>
        <translation>Com este início: %1</translation>
    </message>
    <message>
        <source>Logarithm of growth per step</source>
        <translation>Log do crescimento por passo</translation>
    </message>
    <message>
        <source>Growth per step, semi-log</source>
        <translation>Crescimento por passo, semilog</translation>
    </message>
    <message>
        <source>The total at each step over the total one step before. The dashed line is where it heads: the dominant eigenvalue, or 1 at an equilibrium.</source>
        <translation>O total em cada passo dividido pelo total do passo anterior. A linha tracejada é para onde ele tende: o autovalor dominante, ou 1 num equilíbrio.</translation>
    </message>
    <message>
        <source>Nobody is left after one step, and 0 has no logarithm.</source>
        <translation>Não resta nenhum indivíduo após um passo, e 0 não tem logaritmo.</translation>
    </message>
    <message>
        <source>Elasticity by stage</source>
        <translation>Elasticidade por estágio</translation>
    </message>
    <message>
        <source>The elasticities of each stage&apos;s survival, and of its fecundity.</source>
        <translation>As elasticidades da sobrevivência e da fecundidade de cada estágio.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidade</translation>
    </message>
    <message>
        <source>The slope of λ against each cell. Grey cells are transitions that this life cycle does not have.</source>
        <translation>A derivada de λ em relação a cada célula. As células cinza são transições que este ciclo de vida não tem.</translation>
    </message>
    <message>
        <source>The change in λ for each unit added to a rate</source>
        <translation>A variação de λ por unidade somada a uma taxa</translation>
    </message>
    <message>
        <source>Sensitivity on a proportional scale. The cells add up to 1.</source>
        <translation>A sensibilidade em escala proporcional. As células somam 1.</translation>
    </message>
    <message>
        <source>The % change in λ for a 1% change in a rate</source>
        <translation>A variação % de λ para 1% de variação numa taxa</translation>
    </message>
    <message>
        <source>Sensitivity to each slider</source>
        <translation>Sensibilidade a cada controle</translation>
    </message>
    <message>
        <source>The change in λ for each unit added to a parameter, through every cell that uses it.</source>
        <translation>A variação de λ por unidade somada a um parâmetro, através de todas as células que o usam.</translation>
    </message>
    <message>
        <source>Elasticity to each slider</source>
        <translation>Elasticidade a cada controle</translation>
    </message>
    <message>
        <source>The % change in λ for a 1% change in a parameter.</source>
        <translation>A variação % de λ para 1% de variação num parâmetro.</translation>
    </message>
    <message>
        <source>With the counts held at N*</source>
        <translation>Com as abundâncias mantidas em N*</translation>
    </message>
    <message>
        <source>Which rates matter most to λ.</source>
        <translation>Que taxas mais importam para λ.</translation>
    </message>
    <message>
        <source>Age (%1)</source>
        <translation>Idade (%1)</translation>
    </message>
    <message>
        <source>Share alive</source>
        <translation>Fração viva</translation>
    </message>
    <message>
        <source>Alive</source>
        <translation>Vivos</translation>
    </message>
    <message>
        <source>Survivorship</source>
        <translation>Sobrevivência</translation>
    </message>
    <message>
        <source>The share of a cohort of newborns still alive at each age.</source>
        <translation>A fração de uma coorte de recém-nascidos ainda viva em cada idade.</translation>
    </message>
    <message>
        <source>Equilibrium</source>
        <translation>Equilíbrio</translation>
    </message>
    <message>
        <source>Left: %1.  Right: %2</source>
        <translation>Esq.: %1.  Dir.: %2</translation>
    </message>
    <message>
        <source>Stage structure</source>
        <translation>Estrutura de estágios</translation>
    </message>
    <message>
        <source>Age pyramid</source>
        <translation>Pirâmide etária</translation>
    </message>
    <message>
        <source>On the left, each stage&apos;s share of the population now. On the right, its share in the long run.</source>
        <translation>À esquerda, a proporção atual de cada estágio na população. À direita, a proporção a longo prazo.</translation>
    </message>
    <message>
        <source>Start at the stable distribution</source>
        <translation>Começar na distribuição estável</translation>
    </message>
    <message>
        <source>Shares out the same starting total as on the right of the first plot.</source>
        <translation>Reparte o mesmo total inicial como no lado direito do primeiro gráfico.</translation>
    </message>
    <message>
        <source>What one individual adds to future generations, relative to the first stage: the left eigenvector.</source>
        <translation>O que um indivíduo acrescenta às gerações futuras, em relação ao primeiro estágio: o autovetor à esquerda.</translation>
    </message>
    <message>
        <source>Relative share in future generations</source>
        <translation>Parte relativa nas gerações futuras</translation>
    </message>
    <message>
        <source>Life expectancy</source>
        <translation>Expectativa de vida</translation>
    </message>
    <message>
        <source>How long an individual in each stage can expect to live, counting the present step.</source>
        <translation>Quanto tempo um indivíduo de cada estágio pode esperar viver, contando o passo atual.</translation>
    </message>
    <message>
        <source>Time left (%1)</source>
        <translation>Tempo restante (%1)</translation>
    </message>
    <message>
        <source>Population at</source>
        <translation>População no</translation>
    </message>
    <message>
        <source>Play shows every step between.</source>
        <translation>Animar mostra todos os passos intermediários.</translation>
    </message>
    <message>
        <source>the start</source>
        <translation>início</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>passo %1</translation>
    </message>
    <message>
        <source>Semi-log survivorship</source>
        <translation>Sobrevivência semilog</translation>
    </message>
    <message>
        <source>Constant mortality is then a straight line.</source>
        <translation>A mortalidade constante é então uma reta.</translation>
    </message>
    <message>
        <source>Where the population heads, or what this start does on the way there.</source>
        <translation>Para onde a população tende, ou o que este estado inicial faz pelo caminho.</translation>
    </message>
    <message>
        <source>The long run</source>
        <translation>A longo prazo</translation>
    </message>
    <message>
        <source>What happens first</source>
        <translation>O que vem primeiro</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Estrutura</translation>
    </message>
    <message>
        <source>The stable distribution, reproductive value and survival.</source>
        <translation>A distribuição estável, o valor reprodutivo e a sobrevivência.</translation>
    </message>
    <message>
        <source>R0</source>
        <translation>R0</translation>
    </message>
    <message>
        <source>Net reproductive rate: the offspring that a newborn leaves in its lifetime.</source>
        <translation>Taxa reprodutiva líquida: a prole que um recém-nascido deixa ao longo da vida.</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>Geração</translation>
    </message>
    <message>
        <source>Generation time: how long the population takes to change by a factor of R0. The cohort generation time, Σ x·lx·mx / R0, is a little different; for age classes it is in the Table tab.</source>
        <translation>Tempo de geração: quanto tempo a população leva para mudar por um fator R0. O tempo de geração da coorte, Σ x·lx·mx / R0, é um pouco diferente; para classes etárias, está na aba Tabela.</translation>
    </message>
    <message>
        <source>if left alone</source>
        <translation>sem intervenção</translation>
    </message>
    <message>
        <source>λ, the dominant eigenvalue, is the factor by which the population changes at each step in the long run.</source>
        <translation>λ, o autovalor dominante, é o fator pelo qual a população muda a cada passo, a longo prazo.</translation>
    </message>
    <message>
        <source>The matrix is primitive.</source>
        <translation>A matriz é primitiva.</translation>
    </message>
    <message>
        <source>The matrix is imprimitive, with period %1.</source>
        <translation>A matriz é imprimitiva, com período %1.</translation>
    </message>
    <message>
        <source>r per step</source>
        <translation>r por passo</translation>
    </message>
    <message>
        <source>ln λ: the rate of increase per step.</source>
        <translation>ln λ: a taxa de aumento por passo.</translation>
    </message>
    <message>
        <source>births per life</source>
        <translation>prole por vida</translation>
    </message>
    <message>
        <source>Long-run shares (%)</source>
        <translation>A longo prazo (%)</translation>
    </message>
    <message>
        <source>The largest harvest that keeps λ at 1: %1</source>
        <translation>A maior extração que mantém λ em 1: %1</translation>
    </message>
    <message>
        <source>λ = 1 when %1 is %2</source>
        <translation>λ = 1 quando %1 é %2</translation>
    </message>
    <message>
        <source>λ as this one quantity changes and all else stays.</source>
        <translation>λ quando só esta grandeza muda e o resto se mantém.</translation>
    </message>
    <message>
        <source>Total at equilibrium, N*</source>
        <translation>Total no equilíbrio, N*</translation>
    </message>
    <message>
        <source>Unstable N*</source>
        <translation>N* instável</translation>
    </message>
    <message>
        <source>Now: N* = %1</source>
        <translation>Agora: N* = %1</translation>
    </message>
    <message>
        <source>The total at which growth stops.</source>
        <translation>O total em que o crescimento cessa.</translation>
    </message>
    <message>
        <source>There is no positive equilibrium anywhere in this range.</source>
        <translation>Não há equilíbrio positivo em todo este intervalo.</translation>
    </message>
    <message>
        <source>Taken at each step</source>
        <translation>Retirados por passo</translation>
    </message>
    <message>
        <source>Yield, if unstable</source>
        <translation>Rendimento, se instável</translation>
    </message>
    <message>
        <source>Most: %1</source>
        <translation>Máximo: %1</translation>
    </message>
    <message>
        <source>How many are harvested or removed at each step, once the population has settled.</source>
        <translation>Quantos são extraídos ou removidos a cada passo, depois que a população se estabiliza.</translation>
    </message>
    <message>
        <source>The most that can be kept up is %1 a step, at %2, with N* = %3</source>
        <translation>O máximo sustentável é %1 por passo, em %2, com N* = %3</translation>
    </message>
    <message>
        <source>Bifurcation diagram</source>
        <translation>Diagrama de bifurcação</translation>
    </message>
    <message>
        <source>The totals that the population keeps visiting, from step 700 to 800: one if it settles, a few if it cycles, a smear in chaos.</source>
        <translation>Os totais que a população continua a visitar, do passo 700 ao 800: um se ela estabiliza, alguns se faz ciclos, uma mancha no caos.</translation>
    </message>
    <message>
        <source>The totals visited in the long run: one if it settles, several if it cycles</source>
        <translation>Os totais visitados a longo prazo: um se estabiliza, vários se faz ciclos</translation>
    </message>
    <message>
        <source>The population grows without limit throughout this range.</source>
        <translation>A população cresce sem limite em todo este intervalo.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Soltos</translation>
    </message>
    <message>
        <source>Proportions at each step</source>
        <translation>Proporções a cada passo</translation>
    </message>
    <message>
        <source>Counts at each step</source>
        <translation>Abundâncias a cada passo</translation>
    </message>
    <message>
        <source>Show each stage&apos;s share of the total.</source>
        <translation>Mostra a fração do total em cada estágio.</translation>
    </message>
    <message>
        <source>Ends as large as a stable start would</source>
        <translation>Termina do mesmo tamanho que um início estável</translation>
    </message>
    <message>
        <source>Ends %1 times larger than a stable start would</source>
        <translation>Termina %1 vezes maior que um início estável</translation>
    </message>
    <message>
        <source>Ends at %1 of what a stable start would</source>
        <translation>Termina com %1 do que daria um início estável</translation>
    </message>
    <message>
        <source>This start against a stable one</source>
        <translation>Este início contra um estável</translation>
    </message>
    <message>
        <source>The total, with growth at λ divided out. The edges of the band are the best and the worst that any start can do: everyone in one stage.</source>
        <translation>O total, descontado o crescimento à taxa λ. As bordas da faixa são o melhor e o pior que um estado inicial pode dar: todos num só estágio.</translation>
    </message>
    <message>
        <source>N(t) / (λᵗ N(0))</source>
        <translation>N(t) / (λᵗ N(0))</translation>
    </message>
    <message>
        <source>All possible starts</source>
        <translation>Inícios possíveis</translation>
    </message>
    <message>
        <source>This start</source>
        <translation>Este início</translation>
    </message>
    <message>
        <source>The worst start</source>
        <translation>O pior início</translation>
    </message>
    <message>
        <source>The best start</source>
        <translation>O melhor início</translation>
    </message>
    <message>
        <source>A stable start</source>
        <translation>Um início estável</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
    <message>
        <source>Reactivity</source>
        <translation>Reatividade</translation>
    </message>
    <message>
        <source>After one step, against a stable start</source>
        <translation>Após um passo, comparado a um início estável</translation>
    </message>
    <message>
        <source>Amplification</source>
        <translation>Amplificação</translation>
    </message>
    <message>
        <source>At its highest</source>
        <translation>No máximo</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>Atenuação</translation>
    </message>
    <message>
        <source>At its lowest</source>
        <translation>No mínimo</translation>
    </message>
    <message>
        <source>Inertia</source>
        <translation>Inércia</translation>
    </message>
    <message>
        <source>In the end: its momentum</source>
        <translation>No fim: o seu momentum</translation>
    </message>
    <message>
        <source>In the end</source>
        <translation>No fim</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>In numbers</source>
        <translation>Em números</translation>
    </message>
    <message>
        <source>Fecundity, %1 → %2</source>
        <translation>Fecundidade, %1 → %2</translation>
    </message>
    <message>
        <source>Survival, %1 → %2</source>
        <translation>Sobrevivência, %1 → %2</translation>
    </message>
    <message>
        <source>The model has changed.</source>
        <translation>O modelo mudou.</translation>
    </message>
    <message>
        <source>Find the value that gives λ = 1</source>
        <translation>Achar o valor que dá λ = 1</translation>
    </message>
    <message>
        <source>Sets it to the value at which the population neither grows nor shrinks.</source>
        <translation>Aplica o valor com que a população não cresce nem diminui.</translation>
    </message>
    <message>
        <source>Find the most yield</source>
        <translation>Maximizar o rendimento</translation>
    </message>
    <message>
        <source>Sets it to the value that gives the maximum sustainable yield.</source>
        <translation>Aplica o valor que dá o rendimento máximo sustentável.</translation>
    </message>
    <message>
        <source>move the present value</source>
        <translation>deslocamento do valor atual</translation>
    </message>
    <message>
        <source>nothing else</source>
        <translation>nada mais</translation>
    </message>
    <message>
        <source>and</source>
        <translation>e</translation>
    </message>
    <message>
        <source>A second slider or cell, for a map of the two together.</source>
        <translation>Um segundo controle ou célula, para um mapa dos dois juntos.</translation>
    </message>
    <message>
        <source>λ, the equilibrium or the risk, as one or two quantities change.</source>
        <translation>λ, o equilíbrio ou o risco, à medida que uma ou duas grandezas mudam.</translation>
    </message>
    <message>
        <source>Natural logarithms on the semi-log plot, so that the slope of a line is its r.</source>
        <translation>Logaritmos naturais no gráfico semilog, para que a inclinação de uma linha seja o seu r.</translation>
    </message>
    <message>
        <source>%1, natural log</source>
        <translation>%1, log natural</translation>
    </message>
    <message>
        <source>Survival: %1.</source>
        <translation>Sobrevivência: %1.</translation>
    </message>
    <message>
        <source>Fecundity: %1.</source>
        <translation>Fecundidade: %1.</translation>
    </message>
    <message>
        <source>The rates are those of Instar&apos;s example “%1”.</source>
        <translation>As taxas são as do exemplo “%1” do Instar.</translation>
    </message>
    <message>
        <source>The rates are those of Instar&apos;s example “%1”, but for these. %2</source>
        <translation>As taxas são as do exemplo “%1” do Instar, exceto estas. %2</translation>
    </message>
    <message>
        <source>The %1 rates are too many to list: they need the model&apos;s file.</source>
        <translation>As %1 taxas são demais para listar: é preciso o arquivo do modelo.</translation>
    </message>
    <message>
        <source>%1 (weight %2)</source>
        <translation>%1 (peso %2)</translation>
    </message>
    <message>
        <source>In %1: %2.</source>
        <translation>Em %1: %2.</translation>
    </message>
    <message>
        <source>Environments, in turn: %1.</source>
        <translation>Ambientes, em sequência: %1.</translation>
    </message>
    <message>
        <source>Environments, at random: %1.</source>
        <translation>Ambientes, ao acaso: %1.</translation>
    </message>
    <message>
        <source>A step keeps the last one with a chance of %1.</source>
        <translation>Um passo mantém o anterior com probabilidade %1.</translation>
    </message>
    <message>
        <source>Their rates are too many to list: they need the model&apos;s file.</source>
        <translation>Suas taxas são demais para listar: é preciso o arquivo do modelo.</translation>
    </message>
    <message>
        <source>Drawn at each step: %1.</source>
        <translation>Sorteio a cada passo: %1.</translation>
    </message>
    <message>
        <source>Individuals are whole.</source>
        <translation>Os indivíduos são inteiros.</translation>
    </message>
    <message>
        <source>Runs: %1, from seed %2.</source>
        <translation>Simulações: %1, com a semente %2.</translation>
    </message>
    <message>
        <source>After each step: %1.</source>
        <translation>Após cada passo: %1.</translation>
    </message>
    <message>
        <source>The equations are those of Instar&apos;s example “%1”.</source>
        <translation>As equações são as do exemplo “%1” do Instar.</translation>
    </message>
    <message>
        <source>The equations are those of Instar&apos;s example “%1”, but for %2.</source>
        <translation>As equações são as do exemplo “%1” do Instar, exceto %2.</translation>
    </message>
    <message>
        <source>Equations: %1.</source>
        <translation>Equações: %1.</translation>
    </message>
    <message>
        <source>The %1 equations are too long to list: they need the model&apos;s file.</source>
        <translation>As %1 equações são longas demais para listar: é preciso o arquivo do modelo.</translation>
    </message>
    <message>
        <source>the factor %1</source>
        <translation>o fator %1</translation>
    </message>
    <message>
        <source>Values: %1.</source>
        <translation>Valores: %1.</translation>
    </message>
    <message>
        <source>Every survival rate is multiplied by %1.</source>
        <translation>Toda taxa de sobrevivência é multiplicada por %1.</translation>
    </message>
    <message>
        <source>Every fecundity is multiplied by %1.</source>
        <translation>Toda fecundidade é multiplicada por %1.</translation>
    </message>
    <message>
        <source>The matrix shown includes this, at low density.</source>
        <translation>A matriz mostrada inclui isto, em baixa densidade.</translation>
    </message>
    <message>
        <source>At t = %1: %2.</source>
        <translation>Em t = %1: %2.</translation>
    </message>
    <message>
        <source>Start, at t = %1: %2.</source>
        <translation>Início, em t = %1: %2.</translation>
    </message>
    <message>
        <source>Start: %1 in every stage.</source>
        <translation>Início: %1 em cada estágio.</translation>
    </message>
    <message>
        <source>Start: %1, all others 0.</source>
        <translation>Início: %1; todos os outros, 0.</translation>
    </message>
    <message>
        <source>Start: %1.</source>
        <translation>Início: %1.</translation>
    </message>
    <message>
        <source>The start is that of the example.</source>
        <translation>O estado inicial é o do exemplo.</translation>
    </message>
    <message>
        <source>Start, stage by stage: %1.</source>
        <translation>Início, estágio por estágio: %1.</translation>
    </message>
    <message>
        <source>The %1 starting counts are too many to list: they need the model&apos;s file.</source>
        <translation>As %1 abundâncias iniciais são demais para listar: é preciso o arquivo do modelo.</translation>
    </message>
    <message>
        <source>Other starts: %1.</source>
        <translation>Outros inícios: %1.</translation>
    </message>
    <message>
        <source>One step is %1.</source>
        <translation>Um passo dura %1.</translation>
    </message>
    <message>
        <source>Pinned: the same, but with %1.</source>
        <translation>Fixado: o mesmo, mas com %1.</translation>
    </message>
    <message>
        <source>Pinned: %1. [%2]</source>
        <translation>Fixado: %1. [%2]</translation>
    </message>
    <message>
        <source>Click to hide or show.</source>
        <translation>Clique para ocultar ou mostrar.</translation>
    </message>
    <message>
        <source>%1 (pinned)</source>
        <translation>%1 (fixado)</translation>
    </message>
    <message>
        <source>Pinned, and moved to the same start: %1</source>
        <translation>Fixado e levado ao mesmo início: %1</translation>
    </message>
    <message>
        <source>Pinned from another model: %1</source>
        <translation>Fixado de outro modelo: %1</translation>
    </message>
    <message>
        <source>The model as it is now.</source>
        <translation>O modelo tal como está agora.</translation>
    </message>
    <message>
        <source>same as now</source>
        <translation>igual ao atual</translation>
    </message>
    <message>
        <source>to ↓ from →</source>
        <translation>para ↓ de →</translation>
    </message>
    <message>
        <source>Each column is a stage now, and each row is where it leads one step later.</source>
        <translation>Cada coluna é um estágio agora, e cada linha é aonde ele leva um passo depois.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>It holds no text and no file.</source>
        <translation>Não contém texto nem arquivo.</translation>
    </message>
    <message>
        <source>The text is larger than the limit of 20 MB.</source>
        <translation>O texto excede o limite de 20 MB.</translation>
    </message>
    <message>
        <source>As observations: %1
As a matrix: %2</source>
        <translation>Como observações: %1
Como matriz: %2</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <extracomment>Keep the English word in brackets, for someone who cannot read this language and wants to leave it.</extracomment>
        <translation>&amp;Idioma (Language)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>O do sistema</translation>
    </message>
    <message>
        <source>No step has changed.</source>
        <translation>Nenhuma etapa mudou.</translation>
    </message>
    <message>
        <source>The change: %1.</source>
        <translation>A alteração: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s own model has it too.</source>
        <translation>O modelo do próprio arquivo também a recebeu.</translation>
    </message>
    <message>
        <source>Their captions are marked until you have checked them.</source>
        <translation>As legendas ficam marcadas até você as conferir.</translation>
    </message>
    <message>
        <source>Keep it in the lesson</source>
        <translation>Manter na lição</translation>
    </message>
    <message>
        <source>The lesson&apos;s steps do not have this change.</source>
        <translation>As etapas da lição não têm esta alteração.</translation>
    </message>
    <message>
        <source>Apply to all steps</source>
        <translation>Aplicar a todas as etapas</translation>
    </message>
    <message>
        <source>Added as step 1. Set up the next scene and add that too; the Lesson button then starts from the first.</source>
        <translation>Adicionada como etapa 1. Prepare a próxima cena e adicione-a também; o botão Lição começa depois pela primeira.</translation>
    </message>
    <message>
        <source>Added as step %1.</source>
        <translation>Adicionada como etapa %1.</translation>
    </message>
    <message>
        <source>There is no change to apply. Correct the model first, here or at any step.</source>
        <translation>Não há alteração a aplicar. Corrija primeiro o modelo, aqui ou em qualquer etapa.</translation>
    </message>
    <message>
        <source>Besides your correction, sliders have moved: %1. Should the steps take those values too?</source>
        <translation>Além da sua correção, há controles que mudaram: %1. As etapas devem receber também esses valores?</translation>
    </message>
    <message>
        <source>Only the correction</source>
        <translation>Só a correção</translation>
    </message>
    <message>
        <source>The sliders too</source>
        <translation>Também os controles</translation>
    </message>
    <message>
        <source>&amp;Keep the change in this step</source>
        <translation>&amp;Manter a alteração nesta etapa</translation>
    </message>
    <message>
        <source>&amp;Keep them in the lesson</source>
        <translation>&amp;Manter na lição</translation>
    </message>
    <message>
        <source>Save the lesson as &amp;written</source>
        <translation>Salvar a lição &amp;original</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Print the lesson as &amp;written</source>
        <translation>Imprimir a lição &amp;original</translation>
    </message>
    <message>
        <source>Print what was &amp;tried</source>
        <translation>Imprimir o que foi &amp;testado</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modelo</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>A&amp;nimar</translation>
    </message>
    <message>
        <source>&amp;Lesson</source>
        <translation>&amp;Lição</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;juda</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Ferramentas</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Novo</translation>
    </message>
    <message>
        <source>Start a matrix, a table or equations of your own</source>
        <translation>Criar sua própria matriz, tabela ou equações</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemplos</translation>
    </message>
    <message>
        <source>Browse the built-in models and lessons</source>
        <translation>Explorar os modelos e as lições incluídos</translation>
    </message>
    <message>
        <source>Open a model, or a table that holds a matrix</source>
        <translation>Abrir um modelo, ou uma tabela que contenha uma matriz</translation>
    </message>
    <message>
        <source>Save the model with its pins and lesson</source>
        <translation>Salvar o modelo com os cenários fixados e a lição</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>Desfazer a última alteração</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Refazer</translation>
    </message>
    <message>
        <source>Make that change again</source>
        <translation>Fazer de novo essa alteração</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Redefinir</translation>
    </message>
    <message>
        <source>Return every slider to its first value</source>
        <translation>Devolver cada controle ao seu primeiro valor</translation>
    </message>
    <message>
        <source>Keep this scenario as broken curves to compare with, up to four at once</source>
        <translation>Guardar este cenário como curvas tracejadas, para comparar; até quatro de uma vez</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Animar</translation>
    </message>
    <message>
        <source>Uncover the run step by step</source>
        <translation>Revelar a simulação passo a passo</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lição</translation>
    </message>
    <message>
        <source>Start or leave this model&apos;s lesson; Page Down and Page Up move through it</source>
        <translation>Iniciar ou encerrar a lição deste modelo; Page Down e Page Up percorrem as etapas</translation>
    </message>
    <message>
        <source>Export PNG</source>
        <translation>Exportar PNG</translation>
    </message>
    <message>
        <source>Save or copy a picture for a slide</source>
        <translation>Salvar ou copiar uma imagem para um slide</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Projetar</translation>
    </message>
    <message>
        <source>Fill the screen, with large type; Esc leaves</source>
        <translation>Ocupar a tela inteira, com letras grandes; Esc sai</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Novo…</translation>
    </message>
    <message>
        <source>E&amp;xamples…</source>
        <translation>E&amp;xemplos…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;recente</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Export a picture…</source>
        <translation>&amp;Exportar uma imagem…</translation>
    </message>
    <message>
        <source>Export a&amp;ll views…</source>
        <translation>Exportar &amp;todas as vistas…</translation>
    </message>
    <message>
        <source>Export a &amp;handout with answers…</source>
        <translation>Exportar ap&amp;ostila com respostas…</translation>
    </message>
    <message>
        <source>Export a handout &amp;without answers…</source>
        <translation>Exportar apostila sem res&amp;postas…</translation>
    </message>
    <message>
        <source>Export the run as &amp;CSV…</source>
        <translation>Exportar a sim&amp;ulação como CSV…</translation>
    </message>
    <message>
        <source>Export the &amp;matrix as CSV…</source>
        <translation>Exportar a &amp;matriz como CSV…</translation>
    </message>
    <message>
        <source>Export the worked l&amp;ife table as CSV…</source>
        <translation>Exportar os cálculos da tabela de &amp;vida como CSV…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sa&amp;ir</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfazer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refazer</translation>
    </message>
    <message>
        <source>Reset the &amp;sliders</source>
        <translation>Rede&amp;finir os controles</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;lar</translation>
    </message>
    <message>
        <source>Paste as a &amp;new matrix…</source>
        <translation>Colar como &amp;nova matriz…</translation>
    </message>
    <message>
        <source>Copy the p&amp;icture</source>
        <translation>Copiar a &amp;imagem</translation>
    </message>
    <message>
        <source>Copy the num&amp;bers</source>
        <translation>Copiar &amp;os números</translation>
    </message>
    <message>
        <source>Copy the &amp;matrix as</source>
        <translation>Copiar a &amp;matriz como</translation>
    </message>
    <message>
        <source>&amp;Title, notes and credit…</source>
        <translation>&amp;Título, notas e créditos…</translation>
    </message>
    <message>
        <source>edit the notes</source>
        <translation>edição das notas</translation>
    </message>
    <message>
        <source>S&amp;liders</source>
        <translation>Contro&amp;les</translation>
    </message>
    <message>
        <source>&amp;Open observations…</source>
        <translation>Abrir &amp;observações…</translation>
    </message>
    <message>
        <source>Paste o&amp;bservations</source>
        <translation>Colar o&amp;bservações</translation>
    </message>
    <message>
        <source>T&amp;ype observations</source>
        <translation>Di&amp;gitar observações</translation>
    </message>
    <message>
        <source>&amp;Pin this scenario</source>
        <translation>Fi&amp;xar este cenário</translation>
    </message>
    <message>
        <source>Pi&amp;ns</source>
        <translation>Cenários &amp;fixados</translation>
    </message>
    <message>
        <source>Remov&amp;e the last pin</source>
        <translation>Remov&amp;er o último fixado</translation>
    </message>
    <message>
        <source>&amp;Restore this scenario</source>
        <translation>&amp;Restaurar este cenário</translation>
    </message>
    <message>
        <source>Re&amp;move this pin</source>
        <translation>Re&amp;mover este cenário</translation>
    </message>
    <message>
        <source>&amp;Compare side by side</source>
        <translation>&amp;Comparar lado a lado</translation>
    </message>
    <message>
        <source>&amp;Options</source>
        <translation>&amp;Opções</translation>
    </message>
    <message>
        <source>Cur&amp;ves</source>
        <translation>Cur&amp;vas</translation>
    </message>
    <message>
        <source>Enlarge the &amp;next plot</source>
        <translation>Ampliar o &amp;gráfico seguinte</translation>
    </message>
    <message>
        <source>&amp;Zoom in on the start</source>
        <translation>&amp;Zoom no início</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Projetar</translation>
    </message>
    <message>
        <source>Presen&amp;t on</source>
        <translation>Pro&amp;jetar em</translation>
    </message>
    <message>
        <source>Present with the &amp;editor</source>
        <translation>Projetar com o e&amp;ditor</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>&amp;Tema escuro</translation>
    </message>
    <message>
        <source>&amp;Larger</source>
        <translation>&amp;Maior</translation>
    </message>
    <message>
        <source>&amp;Smaller</source>
        <translation>Me&amp;nor</translation>
    </message>
    <message>
        <source>Ord&amp;inary size</source>
        <translation>Taman&amp;ho normal</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>&amp;Animar ou pausar</translation>
    </message>
    <message>
        <source>One step &amp;on</source>
        <translation>Um passo à &amp;frente</translation>
    </message>
    <message>
        <source>One step &amp;back</source>
        <translation>Um passo a&amp;trás</translation>
    </message>
    <message>
        <source>F&amp;aster</source>
        <translation>Mais &amp;rápido</translation>
    </message>
    <message>
        <source>&amp;Slower</source>
        <translation>Mais &amp;devagar</translation>
    </message>
    <message>
        <source>Predict &amp;first, or reveal</source>
        <translation>&amp;Prever antes, ou revelar</translation>
    </message>
    <message>
        <source>&amp;Roll the dice again</source>
        <translation>&amp;Sortear de novo</translation>
    </message>
    <message>
        <source>roll the dice</source>
        <translation>novo sorteio</translation>
    </message>
    <message>
        <source>Show the &amp;whole run</source>
        <translation>&amp;Mostrar toda a simulação</translation>
    </message>
    <message>
        <source>&amp;Start or leave the lesson</source>
        <translation>&amp;Iniciar ou encerrar a lição</translation>
    </message>
    <message>
        <source>This model has no lesson yet. Set up the window as the class should see it, then add it as a step.</source>
        <translation>Este modelo ainda não tem lição. Prepare a janela como a turma deve vê-la e adicione-a como etapa.</translation>
    </message>
    <message>
        <source>&amp;Next step</source>
        <translation>P&amp;róxima etapa</translation>
    </message>
    <message>
        <source>&amp;Previous step</source>
        <translation>Etapa a&amp;nterior</translation>
    </message>
    <message>
        <source>&amp;Add this as a step…</source>
        <translation>&amp;Adicionar como etapa…</translation>
    </message>
    <message>
        <source>&amp;Edit the steps…</source>
        <translation>&amp;Editar as etapas…</translation>
    </message>
    <message>
        <source>Go &amp;back to this step as written</source>
        <translation>&amp;Voltar ao original desta etapa</translation>
    </message>
    <message>
        <source>&amp;Keep the changes in this step</source>
        <translation>&amp;Manter as alterações nesta etapa</translation>
    </message>
    <message>
        <source>Apply the &amp;change to all steps</source>
        <translation>Aplicar a alteração a &amp;todas as etapas</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <extracomment>The manual is in English only, and a translation of this command should say so.</extracomment>
        <translation>&amp;Manual (em inglês)</translation>
    </message>
    <message>
        <source>Your &amp;first lecture</source>
        <translation>Sua &amp;primeira aula (em inglês)</translation>
    </message>
    <message>
        <source>A matrix by &amp;hand</source>
        <translation>&amp;Uma matriz à mão</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossário</translation>
    </message>
    <message>
        <source>&amp;About Instar</source>
        <translation>&amp;Sobre o Instar</translation>
    </message>
    <message>
        <source>Instar %1: population models for teaching.

Free software under the GNU General Public License, version 3.</source>
        <translation>Instar %1: modelos populacionais para o ensino.

Software livre sob a Licença Pública Geral GNU, versão 3.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Show all plots</source>
        <translation>Ver todos os gráficos</translation>
    </message>
    <message>
        <source>Enlarge this plot</source>
        <translation>Ampliar este gráfico</translation>
    </message>
    <message>
        <source>Copy this plot</source>
        <translation>Copiar este gráfico</translation>
    </message>
    <message>
        <source>Copy its numbers</source>
        <translation>Copiar seus números</translation>
    </message>
    <message>
        <source>Export this plot…</source>
        <translation>Exportar este gráfico…</translation>
    </message>
    <message>
        <source>add observations</source>
        <translation>adição de observações</translation>
    </message>
    <message>
        <source>change the unit</source>
        <translation>alteração da unidade</translation>
    </message>
    <message>
        <source>Count in %1</source>
        <translation>Contar em %1</translation>
    </message>
    <message>
        <source>You cancelled the rest.</source>
        <translation>Você cancelou o resto.</translation>
    </message>
    <message>
        <source>The pins were left behind, since a matrix and equations cannot be drawn together.</source>
        <translation>Os cenários fixados ficaram para trás, pois uma matriz e equações não podem ser traçadas juntas.</translation>
    </message>
    <message>
        <source>What you pinned is still shown, to compare with.</source>
        <translation>O que você fixou continua visível, para comparação.</translation>
    </message>
    <message>
        <source>A pin of another life cycle shows only its total and its growth here. Its stages are in the Compare tab.</source>
        <translation>Um cenário fixado de outro ciclo de vida mostra aqui só o total e o crescimento. Seus estágios estão na aba Comparar.</translation>
    </message>
    <message>
        <source>A pin of another model is drawn over time only, in colours of its own. The rest is in the Compare tab.</source>
        <translation>Um cenário fixado de outro modelo é traçado só ao longo do tempo, com cores próprias. O resto está na aba Comparar.</translation>
    </message>
    <message>
        <source>correct a name</source>
        <translation>correção de um nome</translation>
    </message>
    <message>
        <source>%1 is taken as a slider of its own. Did you mean %2?</source>
        <translation>%1 foi interpretado como um controle à parte. Você quis dizer %2?</translation>
    </message>
    <message>
        <source>Yes: %1</source>
        <translation>Sim: %1</translation>
    </message>
    <message>
        <source>Every rate here is a fecundity, so each individual breeds and then dies. If some survive, select the cell and make it Both.</source>
        <translation>Todas as taxas aqui são fecundidades, por isso cada indivíduo se reproduz e depois morre. Se alguns sobrevivem, selecione a célula e escolha Ambas.</translation>
    </message>
    <message>
        <source>Each step of %1 is good or bad anew. For bad spells that last, raise the chance of repeating, under Mean.</source>
        <translation>Cada passo de %1 é sorteado de novo como bom ou ruim. Para períodos ruins duradouros, aumente a chance de repetir, em Média.</translation>
    </message>
    <message>
        <source>add a slider</source>
        <translation>adição de um controle</translation>
    </message>
    <message>
        <source>e is taken as Euler&apos;s number, 2.718.</source>
        <translation>A letra e foi interpretada como o número de Euler, 2,718.</translation>
    </message>
    <message>
        <source>Make e a slider</source>
        <translation>Tornar “e” um controle</translation>
    </message>
    <message>
        <source>%1 is new, and now has a slider, at %2.</source>
        <translation>%1 é novo e agora tem um controle, em %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n more names are new too.</source>
        <extracomment>For one: %n more name is new too.</extracomment>
        <translation>
            <numerusform>Há mais %n nome novo.</numerusform>
            <numerusform>Há mais %n nomes novos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Those observations were for a model that is no longer open.</source>
        <translation>Essas observações eram de um modelo que já não está aberto.</translation>
    </message>
    <message>
        <source>change the start</source>
        <translation>alteração do início</translation>
    </message>
    <message>
        <source>Start at %1</source>
        <translation>Começar em %1</translation>
    </message>
    <message>
        <source>The unsaved work could not be restored. %1</source>
        <translation>Não foi possível restaurar o trabalho não salvo. %1</translation>
    </message>
    <message>
        <source>d MMMM &apos;at&apos; HH:mm</source>
        <translation>d &apos;de&apos; MMMM &apos;às&apos; HH:mm</translation>
    </message>
    <message>
        <source>Instar ended with unsaved work on %1.</source>
        <translation>O Instar foi encerrado com trabalho não salvo em %1.</translation>
    </message>
    <message>
        <source>Restore it</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Instar had unsaved work on the computer “%1” on %2, and may still be running there.</source>
        <translation>O Instar tinha trabalho não salvo no computador “%1” em %2, e ainda pode estar aberto lá.</translation>
    </message>
    <message>
        <source>Open a copy</source>
        <translation>Abrir uma cópia</translation>
    </message>
    <message>
        <source>Out of date: “%1” (%2) is not in the model yet. %3</source>
        <translation>Desatualizado: “%1” (%2) ainda não está no modelo. %3</translation>
    </message>
    <message>
        <source>These results are out of date.</source>
        <translation>Estes resultados estão desatualizados.</translation>
    </message>
    <message>
        <source>Show me why</source>
        <translation>Ver o motivo</translation>
    </message>
    <message>
        <source>Discard all refused text</source>
        <translation>Descartar todo texto recusado</translation>
    </message>
    <message>
        <source>Discard the refused text</source>
        <translation>Descartar o texto recusado</translation>
    </message>
    <message>
        <source>The screen is blank. Any key brings it back.</source>
        <translation>A tela está apagada. Qualquer tecla a traz de volta.</translation>
    </message>
    <message>
        <source>%1 (%2 × %3)</source>
        <translation>%1 (%2 × %3)</translation>
    </message>
    <message>
        <source>Cumulative risk</source>
        <translation>Risco acumulado</translation>
    </message>
    <message>
        <source>The movable diamond is the present setting.</source>
        <translation>O losango, móvel, é a configuração atual.</translation>
    </message>
    <message>
        <source>“%1” is no longer in the matrix, so its harvest or release has gone too.</source>
        <translation>“%1” não está mais na matriz, por isso sua extração ou soltura também saiu.</translation>
    </message>
    <message>
        <source>“%1” is no longer in the matrix, so its rates in the environments have gone too.</source>
        <translation>“%1” não está mais na matriz, por isso suas taxas nos ambientes também saíram.</translation>
    </message>
    <message>
        <source>Extinct below %1.</source>
        <translation>Extinção abaixo de %1.</translation>
    </message>
    <message>
        <source>Groups: %1.</source>
        <translation>Grupos: %1.</translation>
    </message>
    <message>
        <source>Tipping point</source>
        <translation>Ponto crítico</translation>
    </message>
    <message>
        <source>An unstable equilibrium that parts two fates, as under a quota or an Allee effect: just above it the population rises, and just below it falls.</source>
        <translation>Um equilíbrio instável que separa dois destinos, como sob uma cota ou um efeito Allee: logo acima a população sobe, e logo abaixo cai.</translation>
    </message>
    <message>
        <source>The headline, the counts, the cobweb and What if.</source>
        <translation>O destaque do resumo, as abundâncias, o diagrama de teia e a aba E se.</translation>
    </message>
    <message>
        <source>Seasons and their cycle</source>
        <translation>As estações e seu ciclo</translation>
    </message>
    <message>
        <source>Environments that come in turn. The product of their matrices takes the population through a whole cycle, and its λ is the growth per cycle.</source>
        <translation>Ambientes que se sucedem. O produto de suas matrizes leva a população por um ciclo inteiro, e seu λ é o crescimento por ciclo.</translation>
    </message>
    <message>
        <source>The headline, and the Season menu above the plots.</source>
        <translation>O destaque do resumo, e o menu Estação acima dos gráficos.</translation>
    </message>
    <message>
        <source>Still below %1 after the first release</source>
        <translation>Ainda abaixo de %1 após a primeira soltura</translation>
    </message>
    <message>
        <source>This leaves out the numbers that are removed or added.</source>
        <translation>Isso não inclui os indivíduos retirados ou acrescentados.</translation>
    </message>
    <message>
        <source>The seasons come in turn, so a typical run grows as their product does.</source>
        <translation>As estações se sucedem, por isso uma simulação típica cresce como o produto delas.</translation>
    </message>
    <message>
        <source>Seasons&apos; product</source>
        <translation>Produto das estações</translation>
    </message>
    <message>
        <source>Mean yield of the runs, steps %1 to %2</source>
        <translation>Rendimento médio, passos %1 a %2</translation>
    </message>
    <message>
        <source>How many are harvested or removed at a step, on average. A run that has died out yields nothing.</source>
        <translation>Quantos são extraídos ou retirados por passo, em média. Uma população extinta não rende nada.</translation>
    </message>
    <message>
        <source>The most is about %1 a step, at about %2</source>
        <translation>No máximo cerca de %1 por passo, perto de %2</translation>
    </message>
    <message>
        <source>Mean rates, λ per step</source>
        <translation>Taxas médias, λ por passo</translation>
    </message>
    <message>
        <source>A typical run neither grows nor shrinks at about %1.</source>
        <translation>O crescimento típico é nulo perto de %1.</translation>
    </message>
    <message>
        <source>No value brings a typical run&apos;s growth to 1.</source>
        <translation>Nenhum valor leva o crescimento típico a 1.</translation>
    </message>
    <message>
        <source>At the start of %1</source>
        <translation>No início: %1</translation>
    </message>
    <message>
        <source>One cycle later</source>
        <translation>Um ciclo depois</translation>
    </message>
    <message>
        <source>at the long-run mix</source>
        <translation>na estrutura estável</translation>
    </message>
    <message>
        <source>mean rates %1</source>
        <translation>taxas médias %1</translation>
    </message>
    <message>
        <source>λ per step</source>
        <translation>λ por passo</translation>
    </message>
    <message>
        <source>per cycle</source>
        <translation>por ciclo</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>estação %1</translation>
    </message>
    <message>
        <source>start of %1</source>
        <translation>início: %1</translation>
    </message>
    <message>
        <source>cycle from %1</source>
        <translation>ciclo desde %1</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>Estação</translation>
    </message>
    <message>
        <source>The seasons come in turn, and each has its own rates and mix of stages.</source>
        <translation>As estações se sucedem, cada uma com suas taxas e sua estrutura.</translation>
    </message>
    <message>
        <source>What is left of the slowest transient after each cycle.</source>
        <translation>O que resta do transiente mais lento após cada ciclo.</translation>
    </message>
    <message>
        <source>n(t): the counts after t cycles. w: an eigenvector. c: how much of w the start holds.</source>
        <translation>n(t): as abundâncias após t ciclos. w: um autovetor. c: quanto de w há no estado inicial.</translation>
    </message>
    <message>
        <source>typical run, at low density</source>
        <translation>simulação típica, em baixa densidade</translation>
    </message>
    <message>
        <source>Long-run mean yield</source>
        <translation>Rendimento médio de longo prazo</translation>
    </message>
    <message>
        <source>The product of the seasons</source>
        <translation>O produto das estações</translation>
    </message>
    <message>
        <source>Neutral, N* = %1</source>
        <translation>Neutro, N* = %1</translation>
    </message>
    <message>
        <source>Unstable, N* = %1</source>
        <translation>Instável, N* = %1</translation>
    </message>
    <message>
        <source>λ per step = %1</source>
        <translation>λ por passo = %1</translation>
    </message>
    <message>
        <source>No change: %1</source>
        <translation>Sem mudança: %1</translation>
    </message>
    <message>
        <source>no slope</source>
        <translation>sem derivada</translation>
    </message>
    <message>
        <source>The change in λ per cycle for each unit added to a rate</source>
        <translation>Variação de λ por ciclo, por unidade somada a uma taxa</translation>
    </message>
    <message>
        <source>The change in λ for each unit added to a rate, before the harvest</source>
        <translation>Variação de λ por unidade somada a uma taxa, antes da extração</translation>
    </message>
    <message>
        <source>The % change in λ per cycle for a 1% change in a rate</source>
        <translation>Variação em % de λ por ciclo, para 1% de uma taxa</translation>
    </message>
    <message>
        <source>The factor for each step that would give the growth of a whole cycle.</source>
        <translation>O fator por passo que daria o crescimento de um ciclo inteiro.</translation>
    </message>
    <message>
        <source>λ per cycle</source>
        <translation>λ por ciclo</translation>
    </message>
    <message>
        <source>The dominant eigenvalue of the product of the seasons&apos; matrices: the factor by which the population changes over a whole cycle in the long run.</source>
        <translation>O autovalor dominante do produto das matrizes das estações: o fator pelo qual a população muda em um ciclo inteiro, a longo prazo.</translation>
    </message>
    <message>
        <source>Solid where stable; dashed, a tipping point or unstable.</source>
        <translation>Contínua se estável; tracejada, ponto crítico ou instável.</translation>
    </message>
    <message>
        <source>Solid where stable, dashed where not.</source>
        <translation>Contínua se estável, tracejada se não.</translation>
    </message>
    <message>
        <source>From this start it dies out above %1.</source>
        <translation>Com este estado inicial, há extinção acima de %1.</translation>
    </message>
    <message>
        <source>From this start, the most that can be kept up is %1 a step, at %2, with N* = %3</source>
        <translation>Com este estado inicial, o máximo sustentável é %1 por passo, em %2, com N* = %3</translation>
    </message>
    <message>
        <source>After one cycle, against a stable start</source>
        <translation>Após um ciclo, comparado a um início estável</translation>
    </message>
    <message>
        <source>Living to breed</source>
        <translation>Chegar à reprodução</translation>
    </message>
    <message>
        <source>A newborn&apos;s chance of reaching its first breeding</source>
        <translation>A chance de um recém-nascido chegar à primeira reprodução</translation>
    </message>
    <message>
        <source>Age at first breeding</source>
        <translation>Idade da primeira reprodução</translation>
    </message>
    <message>
        <source>The mean, from birth, among those who do</source>
        <translation>A média desde o nascimento, entre os que chegam lá</translation>
    </message>
    <message>
        <source>Find the value that gives λs = 1</source>
        <translation>Achar o valor que dá λs = 1</translation>
    </message>
    <message>
        <source>Sets it to the value at which a typical run neither grows nor shrinks.</source>
        <translation>Usa o valor em que uma simulação típica não cresce nem diminui.</translation>
    </message>
    <message>
        <source>A slider also changes the share that moves on, through λ</source>
        <translation>Um controle também muda a fração que avança, por meio de λ</translation>
    </message>
    <message>
        <source>to</source>
        <comment>between the ends of an axis</comment>
        <translation>a</translation>
    </message>
    <message>
        <source>A logarithmic axis must start above 0.</source>
        <translation>Um eixo logarítmico deve começar acima de 0.</translation>
    </message>
    <message>
        <source>The second number must be larger than the first.</source>
        <translation>O segundo número deve ser maior que o primeiro.</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Eixos</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Manter</translation>
    </message>
    <message>
        <source>Fit to the curves</source>
        <translation>Ajustar às curvas</translation>
    </message>
    <message>
        <source>Keeps this range, so that a drag moves the curves and not the scale.</source>
        <translation>Mantém este intervalo, para que arrastar mova as curvas e não a escala.</translation>
    </message>
    <message>
        <source>Find a value</source>
        <translation>Encontrar um valor</translation>
    </message>
    <message>
        <source>What is wanted</source>
        <translation>A grandeza desejada</translation>
    </message>
    <message>
        <source>The value that you want</source>
        <translation>O valor desejado</translation>
    </message>
    <message>
        <source>What is to give it</source>
        <translation>O parâmetro a alterar</translation>
    </message>
    <message>
        <source>I want</source>
        <translation>Quero</translation>
    </message>
    <message>
        <source>By changing</source>
        <translation>Mudando</translation>
    </message>
    <message>
        <source>Type a number above 0.</source>
        <translation>Digite um número acima de 0.</translation>
    </message>
    <message>
        <source>gets no nearer</source>
        <translation>não chega mais perto</translation>
    </message>
    <message>
        <source>at best %1, at %2</source>
        <translation>no melhor caso %1, em %2</translation>
    </message>
    <message>
        <source>None of them can give it alone.</source>
        <translation>Nenhum consegue produzi-lo sozinho.</translation>
    </message>
    <message>
        <source>None of them can give it alone. The nearest is %1, with %2 at %3.</source>
        <translation>Nenhum consegue produzi-lo sozinho. O mais próximo é %1, com %2 em %3.</translation>
    </message>
    <message>
        <source>%1 cannot give it: the nearest is %2, at %3.</source>
        <translation>%1 não consegue produzi-lo: o mais próximo é %2, em %3.</translation>
    </message>
    <message>
        <source>find a value</source>
        <translation>busca de um valor</translation>
    </message>
    <message>
        <source>Life &amp;cycle: draw the stages and arrows, and the matrix fills in</source>
        <translation>&amp;Ciclo de vida: desenhe estágios e setas, e a matriz se preenche</translation>
    </message>
    <message>
        <source>Final sizes and long-run growth</source>
        <translation>Tamanhos finais e crescimento no longo prazo</translation>
    </message>
    <message>
        <source>Two more plots: where the runs end, and why they fall short of λ.</source>
        <translation>Mais dois gráficos: onde as simulações terminam, e por que ficam abaixo de λ.</translation>
    </message>
    <message>
        <source>Threshold %1</source>
        <translation>Limiar %1</translation>
    </message>
    <message>
        <source>Drag to move the threshold.</source>
        <translation>Arraste para mover o limiar.</translation>
    </message>
    <message>
        <source>The estimate of the typical run is by Tuljapurkar&apos;s formula</source>
        <translation>A estimativa da simulação típica vem da fórmula de Tuljapurkar</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimativa</translation>
    </message>
    <message>
        <source>Natural logarithms</source>
        <translation>Logaritmos naturais</translation>
    </message>
    <message>
        <source>Drag to change the start of %1.</source>
        <translation>Arraste para mudar o valor inicial de %1.</translation>
    </message>
    <message>
        <source>%1 at the end of the run</source>
        <translation>%1 no fim da simulação</translation>
    </message>
    <message>
        <source>Where the run ends, as one starting count changes and all else stays.</source>
        <translation>Onde a simulação termina quando uma abundância inicial muda e todo o resto fica igual.</translation>
    </message>
    <message>
        <source>%1 at the start</source>
        <translation>%1 no início</translation>
    </message>
    <message>
        <source>Drag to change the present value.</source>
        <translation>Arraste para mudar o valor atual.</translation>
    </message>
    <message>
        <source>Steady growth at λ</source>
        <translation>Crescimento à taxa λ</translation>
    </message>
    <message>
        <source>Steady growth</source>
        <translation>Crescimento constante</translation>
    </message>
    <message>
        <source>Steady growth at λ lies above this plot.</source>
        <translation>O crescimento à taxa λ fica acima deste gráfico.</translation>
    </message>
    <message>
        <source>Steady growth, traced back from the end</source>
        <translation>Crescimento à taxa λ, retroprojetado do fim</translation>
    </message>
    <message>
        <source>Traced back</source>
        <translation>Retroprojetado</translation>
    </message>
    <message>
        <source>Steady growth, traced back, lies above this plot.</source>
        <translation>O crescimento retroprojetado fica acima deste gráfico.</translation>
    </message>
    <message>
        <source>No steady growth to trace back: a run with chance does not grow at λ.</source>
        <translation>Sem retroprojeção: uma simulação com acaso não cresce à taxa λ.</translation>
    </message>
    <message>
        <source>No steady growth to trace back: with numbers removed or added, the run does not grow at λ.</source>
        <translation>Sem retroprojeção: com retiradas ou solturas, a simulação não cresce à taxa λ.</translation>
    </message>
    <message>
        <source>No steady growth to trace back: the rates change with time, so no one λ leads to the last total.</source>
        <translation>Sem retroprojeção: as taxas mudam com o tempo, e nenhum λ único leva ao último total.</translation>
    </message>
    <message>
        <source>No steady growth to trace back: with crowding, the run does not end up growing at λ.</source>
        <translation>Sem retroprojeção: com adensamento, a simulação não acaba crescendo à taxa λ.</translation>
    </message>
    <message>
        <source>No steady growth to trace back: from this start, the run does not end up growing at λ.</source>
        <translation>Sem retroprojeção: deste estado inicial, a simulação não acaba crescendo à taxa λ.</translation>
    </message>
    <message>
        <source>No steady growth: λ is 0.</source>
        <translation>Sem crescimento constante: λ é 0.</translation>
    </message>
    <message>
        <source>%1 shared</source>
        <translation>%1 no total</translation>
    </message>
    <message>
        <source>Double-click to add a stage. Drag one onto another for an arrow. Drag a rate to change it. Right-click for more.</source>
        <translation>Clique duplo: novo estágio. Arraste um até outro para uma seta, ou uma taxa para mudá-la. Botão direito: menu.</translation>
    </message>
    <message>
        <source>Tidy</source>
        <translation>Organizar</translation>
    </message>
    <message>
        <source>Puts the stages back in order.</source>
        <translation>Põe os estágios de volta em ordem.</translation>
    </message>
    <message>
        <source>The survival of %1 is multiplied by %2.</source>
        <translation>A sobrevivência de %1 é multiplicada por %2.</translation>
    </message>
    <message>
        <source>The forward exponential: growth at exactly λ, starting from the first total.</source>
        <translation>A exponencial progressiva: crescimento exatamente à taxa λ, a partir do primeiro total.</translation>
    </message>
    <message>
        <source>The backward exponential: growth at exactly λ, ending at the last total.</source>
        <translation>A exponencial regressiva: crescimento exatamente à taxa λ, até o último total.</translation>
    </message>
    <message>
        <source>Show growth as</source>
        <translation>Crescimento como</translation>
    </message>
    <message>
        <source>A factor, λ</source>
        <translation>Um fator, λ</translation>
    </message>
    <message>
        <source>A rate, r = ln λ</source>
        <translation>Uma taxa, r = ln λ</translation>
    </message>
    <message>
        <source>all stages</source>
        <translation>todos os estágios</translation>
    </message>
    <message>
        <source>The plots can keep to one group, and to its total.</source>
        <translation>Os gráficos podem se limitar a um grupo e ao seu total.</translation>
    </message>
    <message>
        <source>%1, of which %2 here</source>
        <translation>%1, dos quais %2 aqui</translation>
    </message>
    <message>
        <source>change an action</source>
        <translation>alteração de uma ação</translation>
    </message>
    <message>
        <source>Drag to change when it ends: %1</source>
        <translation>Arraste para mudar o fim: %1</translation>
    </message>
    <message>
        <source>Drag to change when it begins: %1</source>
        <translation>Arraste para mudar o começo: %1</translation>
    </message>
    <message>
        <source>Total after %1</source>
        <translation>Total após %1</translation>
    </message>
    <message>
        <source>without chance</source>
        <translation>sem acaso</translation>
    </message>
    <message>
        <source>Any slider, cell or starting count. A slider is varied over its own range.</source>
        <translation>Qualquer controle, célula ou abundância inicial. Um controle varia no seu próprio intervalo.</translation>
    </message>
    <message>
        <source>Crowding multiplies fecundity by %1</source>
        <translation>O adensamento multiplica a fecundidade por %1</translation>
    </message>
    <message>
        <source>Crowding multiplies the survival of %1 by %2</source>
        <translation>O adensamento multiplica a sobrevivência de %1 por %2</translation>
    </message>
    <message>
        <source>%1, where N is the total.</source>
        <translation>%1, em que N é o total.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>The broken curves, without markers. Click to name, restore or remove this pin.</source>
        <translation>As curvas tracejadas, sem marcadores. Clique para nomear, restaurar ou remover este cenário fixado.</translation>
    </message>
    <message>
        <source>&amp;Find what gives a λ or an N*…</source>
        <translation>Encontrar o &amp;que dá um λ ou um N*…</translation>
    </message>
    <message>
        <source>Set the &amp;axes of</source>
        <translation>Definir os ei&amp;xos de</translation>
    </message>
    <message>
        <source>&amp;Reset axes</source>
        <translation>&amp;Redefinir os eixos</translation>
    </message>
    <message>
        <source>Sliders to sho&amp;w</source>
        <translation>Controles a exi&amp;bir</translation>
    </message>
    <message>
        <source>Set the axes…</source>
        <translation>Definir os eixos…</translation>
    </message>
    <message>
        <source>&amp;Name this pin…</source>
        <translation>&amp;Nomear este cenário…</translation>
    </message>
    <message>
        <source>Name this pin</source>
        <translation>Nomear este cenário</translation>
    </message>
    <message>
        <source>Its name, or nothing to call it by what differs:</source>
        <translation>Nome (deixe em branco para identificá-lo pelo que difere):</translation>
    </message>
    <message>
        <source>Steady growth at λ (forward and backward exponential)</source>
        <translation>Crescimento à taxa λ (exponenciais progressiva e regressiva)</translation>
    </message>
    <message>
        <source>Details, under the headline, and Compare.</source>
        <translation>Detalhes, sob o destaque do resumo, e Comparar.</translation>
    </message>
    <message>
        <source>Hold the axes</source>
        <translation>Manter os eixos</translation>
    </message>
    <message>
        <source>%1, replacing its formula</source>
        <translation>%1, no lugar da fórmula</translation>
    </message>
    <message>
        <source>Rates are shown before the Allee effect, which cuts them to 0 among very few.</source>
        <translation>As taxas são mostradas antes do efeito Allee, que as reduz a 0 quando há muito poucos indivíduos.</translation>
    </message>
    <message>
        <source>No stage table gives these cells, so the model is now a plain matrix, without durations.</source>
        <translation>Nenhuma tabela de estágios dá estas células; o modelo agora é uma matriz simples, sem durações.</translation>
    </message>
    <message numerus="yes">
        <source>The sliders of steps %1 are put back, since they met a goal.</source>
        <extracomment>For one: The sliders of step %1 are put back, since they met a goal.</extracomment>
        <translation>
            <numerusform>Os controles da etapa %1 foram redefinidos, pois atingiam uma meta.</numerusform>
            <numerusform>Os controles das etapas %1 foram redefinidos, pois atingiam uma meta.</numerusform>
        </translation>
    </message>
    <message>
        <source>(no name) %1</source>
        <translation>(sem nome) %1</translation>
    </message>
    <message>
        <source>The whole answer</source>
        <translation>Resposta completa</translation>
    </message>
    <message>
        <source>Files that were left out</source>
        <translation>Arquivos deixados de fora</translation>
    </message>
    <message>
        <source>Not in the table, or not whole:</source>
        <translation>Fora da tabela, ou incompletos:</translation>
    </message>
    <message>
        <source>Open at this step</source>
        <translation>Abrir nesta etapa</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>Salvar como CSV…</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Respostas</translation>
    </message>
    <message>
        <source>Goal: %1.</source>
        <translation>Meta: %1.</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Sua resposta</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a student</comment>
        <translation>Nome</translation>
    </message>
    <message>
        <source>The model is that of the step before.</source>
        <translation>O modelo é o da etapa anterior.</translation>
    </message>
    <message>
        <source>Figure %1</source>
        <translation>Figura %1</translation>
    </message>
    <message>
        <source>(no answer)</source>
        <translation>(sem resposta)</translation>
    </message>
    <message>
        <source>Goal met: %1.</source>
        <translation>Meta atingida: %1.</translation>
    </message>
    <message>
        <source>Goal, not yet met: %1.</source>
        <translation>Meta a atingir: %1.</translation>
    </message>
    <message>
        <source>Keep this view</source>
        <translation>Guardar esta vista</translation>
    </message>
    <message>
        <source>What does it show?</source>
        <translation>O que ela mostra?</translation>
    </message>
    <message>
        <source>Keep this view, to hand in…</source>
        <translation>Guardar esta vista para entregar…</translation>
    </message>
    <message>
        <source>Hand in…</source>
        <translation>Entregar…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>Save a student&apos;s copy…</source>
        <translation>Salvar uma cópia do estudante…</translation>
    </message>
    <message>
        <source>Open a folder of returned worksheets…</source>
        <translation>Abrir uma pasta de roteiros devolvidos…</translation>
    </message>
    <message>
        <source>The total is %1.</source>
        <translation>O total é %1.</translation>
    </message>
    <message>
        <source>Type a whole number from 0 to %1.</source>
        <translation>Digite um inteiro de 0 a %1.</translation>
    </message>
    <message>
        <source>Power k</source>
        <translation>Potência k</translation>
    </message>
    <message>
        <source>How many times the matrix is applied.</source>
        <translation>Quantas vezes a matriz é aplicada.</translation>
    </message>
    <message>
        <source>Each column of %1 is what one individual of that stage has become. n(0) is the start.</source>
        <translation>Cada coluna de %1 mostra no que se tornou um indivíduo daquele estágio. n(0) é o estado inicial.</translation>
    </message>
    <message>
        <source>The inverse A⁻¹ undoes A. n(0) is the start.</source>
        <translation>A inversa A⁻¹ desfaz A. n(0) é o estado inicial.</translation>
    </message>
    <message>
        <source>A count is negative, so no real population could have led to this start.</source>
        <translation>Há uma abundância negativa: nenhuma população real poderia ter levado a este estado inicial.</translation>
    </message>
    <message>
        <source>The characteristic polynomial</source>
        <translation>O polinômio característico</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potência</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coeficiente</translation>
    </message>
    <message>
        <source>Its roots</source>
        <translation>Suas raízes</translation>
    </message>
    <message>
        <source>These are the eigenvalues.</source>
        <translation>São os autovalores.</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>Raiz</translation>
    </message>
    <message>
        <source>This is worked out for up to %1 stages.</source>
        <translation>Este cálculo é feito para até %1 estágios.</translation>
    </message>
    <message>
        <source>The matrix, taken from λ times the identity I</source>
        <translation>λ vezes a identidade I, menos a matriz</translation>
    </message>
    <message>
        <source>This is the matrix alone, as if its rates never changed. The run may differ.</source>
        <translation>Esta é só a matriz, como se suas taxas nunca mudassem. A simulação pode diferir.</translation>
    </message>
    <message>
        <source>The roots of %1</source>
        <translation>As raízes de %1</translation>
    </message>
    <message>
        <source>Scale w so that</source>
        <translation>Normalizar w</translation>
    </message>
    <message>
        <source>Any multiple of an eigenvector is one too.</source>
        <translation>Todo múltiplo de um autovetor também é autovetor.</translation>
    </message>
    <message>
        <source>the sizes sum to 1</source>
        <translation>soma dos módulos 1</translation>
    </message>
    <message>
        <source>the entries sum to 1</source>
        <translation>soma igual a 1</translation>
    </message>
    <message>
        <source>the first entry is 1</source>
        <translation>primeira componente 1</translation>
    </message>
    <message>
        <source>the length is 1</source>
        <translation>norma igual a 1</translation>
    </message>
    <message>
        <source>Dying dx</source>
        <translation>Mortes dx</translation>
    </message>
    <message>
        <source>Mortality qx</source>
        <translation>Mortalidade qx</translation>
    </message>
    <message>
        <source>Time left ex</source>
        <translation>Expectativa ex</translation>
    </message>
    <message>
        <source>Every step in numbers; also the life table&apos;s working, powers of the matrix and its inverse.</source>
        <translation>Cada passo em números; e também os cálculos da tabela de vida, as potências da matriz e sua inversa.</translation>
    </message>
    <message>
        <source>When does it reach</source>
        <translation>Quando chega a</translation>
    </message>
    <message>
        <source>A count to wait for, from this start. Leave it empty for none.</source>
        <translation>A abundância a atingir a partir deste estado inicial. Deixe em branco para não marcar nenhuma.</translation>
    </message>
    <message>
        <source>it has not reached %1 by step %2.</source>
        <translation>não chega a %1 até o passo %2.</translation>
    </message>
    <message>
        <source>it starts at %1.</source>
        <translation>começa em %1.</translation>
    </message>
    <message>
        <source>it first reaches %1 at step %2 (%3), going from %4 to %5.</source>
        <translation>chega a %1 pela primeira vez no passo %2 (%3), indo de %4 a %5.</translation>
    </message>
    <message>
        <source>That is beyond the end of the plot.</source>
        <translation>Isso fica além do fim do gráfico.</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>Abundância</translation>
    </message>
    <message>
        <source>The total, a group or one stage.</source>
        <translation>O total, um grupo ou um estágio.</translation>
    </message>
    <message>
        <source>%1, in this run</source>
        <translation>%1, nesta simulação</translation>
    </message>
    <message>
        <source>Powers of the matrix</source>
        <translation>Potências da matriz</translation>
    </message>
    <message>
        <source>One step back: the inverse</source>
        <translation>Um passo atrás: a inversa</translation>
    </message>
    <message>
        <source>The run, or the working that an exercise asks for.</source>
        <translation>A simulação, ou os cálculos que um exercício pede.</translation>
    </message>
    <message>
        <source>Copy the numbers as shown</source>
        <translation>Copiar os números como exibidos</translation>
    </message>
    <message>
        <source>Kept. File ▸ Hand in makes one PDF of all that you keep.</source>
        <translation>Vista guardada. Arquivo ▸ Entregar reúne em um PDF tudo o que você guardar.</translation>
    </message>
    <message>
        <source>Geometric growth, by a factor λ</source>
        <translation>Crescimento geométrico, por um fator λ</translation>
    </message>
    <message>
        <source>Exponential growth, at a rate r</source>
        <translation>Crescimento exponencial, à taxa r</translation>
    </message>
    <message>
        <source>Births and deaths once a step: λ = 1 + b − d</source>
        <translation>Nascimentos e mortes a cada passo: λ = 1 + b − d</translation>
    </message>
    <message>
        <source>Births and deaths all the time: r = b − d</source>
        <translation>Nascimentos e mortes contínuos: r = b − d</translation>
    </message>
    <message>
        <source>Logistic growth, in steps</source>
        <translation>Crescimento logístico discreto</translation>
    </message>
    <message>
        <source>and</source>
        <comment>between names</comment>
        <extracomment>The word that joins two names in the heading of a glossary entry.</extracomment>
        <translation>e</translation>
    </message>
    <message>
        <source>A factor by which the matrix multiplies some pattern of stages. A complex one, with a real and an imaginary part, makes its pattern oscillate.</source>
        <translation>Fator pelo qual a matriz multiplica um certo padrão de estágios. Um autovalor complexo, com parte real e parte imaginária, faz o seu padrão oscilar.</translation>
    </message>
    <message>
        <source>Eigenvalues; for equations, Equilibria.</source>
        <translation>Autovalores; nas equações, Equilíbrios.</translation>
    </message>
    <message>
        <source>Characteristic polynomial, roots</source>
        <translation>Polinômio característico, raízes</translation>
    </message>
    <message>
        <source>det(λI − A), where I is the identity matrix. It is 0 at each eigenvalue, and nowhere else.</source>
        <translation>det(λI − A), em que I é a matriz identidade. Vale 0 em cada autovalor, e em nenhum outro ponto.</translation>
    </message>
    <message>
        <source>Table, under Show.</source>
        <translation>Tabela, em Ver.</translation>
    </message>
    <message>
        <source>Powers, inverse and identity</source>
        <translation>Potências, inversa e identidade</translation>
    </message>
    <message>
        <source>The power Aᵏ takes the counts k steps on at once. The inverse takes them one step back. The identity matrix changes nothing.</source>
        <translation>A potência Aᵏ avança as abundâncias k passos de uma vez. A inversa recua um passo. A matriz identidade não muda nada.</translation>
    </message>
    <message>
        <source>Life table, lx, nx, mx</source>
        <translation>Tabela de vida, lx, nx, mx</translation>
    </message>
    <message>
        <source>For each age x: the share of newborns still alive (lx), or their number (nx), and the offspring of each (mx).</source>
        <translation>Para cada idade x: a fração dos recém-nascidos ainda viva (lx), ou o seu número (nx), e a prole de cada um (mx).</translation>
    </message>
    <message>
        <source>The menu over the matrix, and Table.</source>
        <translation>O menu acima da matriz, e Tabela.</translation>
    </message>
    <message>
        <source>Mortality, dx, qx, ex</source>
        <translation>Mortalidade, dx, qx, ex</translation>
    </message>
    <message>
        <source>dx is the share of all newborns who die at age x, and qx the share of those who reach it. ex is the mean time that they have left.</source>
        <translation>dx é a fração de todos os recém-nascidos que morre na idade x, e qx a fração dos que chegam a ela. ex é o tempo médio de vida que lhes resta.</translation>
    </message>
    <message>
        <source>Census (pre-breeding, post-breeding)</source>
        <translation>Censo (pré-reprodutivo, pós-reprodutivo)</translation>
    </message>
    <message>
        <source>When the population is counted: just before the births, or just after. It changes the matrix&apos;s first row, and not λ.</source>
        <translation>Quando a população é contada: logo antes dos nascimentos, ou logo depois. Muda a primeira linha da matriz, mas não λ.</translation>
    </message>
    <message>
        <source>Under the life table.</source>
        <translation>Abaixo da tabela de vida.</translation>
    </message>
    <message>
        <source>Leslie matrix, age class, stage and group</source>
        <translation>Matriz de Leslie, classe etária, estágio e grupo</translation>
    </message>
    <message>
        <source>A stage is a set of individuals with the same rates. In a Leslie matrix the stages are age classes, each one step long. A group is several stages under one name.</source>
        <translation>Um estágio reúne indivíduos com as mesmas taxas. Numa matriz de Leslie, os estágios são classes etárias de um passo cada. Um grupo reúne vários estágios sob um só nome.</translation>
    </message>
    <message>
        <source>The rows and columns of the matrix.</source>
        <translation>As linhas e as colunas da matriz.</translation>
    </message>
    <message>
        <source>Semi-log, logarithm, ln</source>
        <translation>Semilog, logaritmo, ln</translation>
    </message>
    <message>
        <source>On a logarithmic axis, equal factors take equal room, so steady growth is a straight line. ln is the natural logarithm, to base e.</source>
        <translation>Num eixo logarítmico, fatores iguais ocupam o mesmo espaço, e o crescimento constante é uma reta. ln é o logaritmo natural, de base e.</translation>
    </message>
    <message>
        <source>The second plot of Overview.</source>
        <translation>O segundo gráfico do Panorama.</translation>
    </message>
    <message>
        <source>Rate of increase, r, and doubling time</source>
        <translation>Taxa de crescimento, r, e tempo de duplicação</translation>
    </message>
    <message>
        <source>r = ln λ is the growth per individual in continuous time. The population doubles, or halves, in ln 2 / |r| steps.</source>
        <translation>r = ln λ é o crescimento por indivíduo em tempo contínuo. A população dobra, ou cai à metade, em ln 2 / |r| passos.</translation>
    </message>
    <message>
        <source>The headline, and Details.</source>
        <translation>O destaque, e Detalhes.</translation>
    </message>
    <message>
        <source>Convergence and transients</source>
        <translation>Convergência e transientes</translation>
    </message>
    <message>
        <source>The early swings of a run are its transients. As they fade, its proportions converge on the stable distribution.</source>
        <translation>As primeiras oscilações de uma simulação são os seus transientes. À medida que somem, as proporções convergem para a distribuição estável.</translation>
    </message>
    <message>
        <source>Eigenvalues, and Structure.</source>
        <translation>Autovalores, e Estrutura.</translation>
    </message>
    <message>
        <source>Pyramid, structure</source>
        <translation>Pirâmide, estrutura</translation>
    </message>
    <message>
        <source>The share of the population in each stage, as bars stacked from young to old.</source>
        <translation>A fração da população em cada estágio, em barras empilhadas dos mais jovens aos mais velhos.</translation>
    </message>
    <message>
        <source>Crowding, Beverton-Holt, Ricker, logistic, carrying capacity, K</source>
        <translation>Adensamento, Beverton-Holt, Ricker, logístico, capacidade de suporte, K</translation>
    </message>
    <message>
        <source>Laws by which growth slows as numbers rise. Beverton-Holt settles smoothly, while Ricker and the logistic in steps can overshoot. K is the number at which growth stops.</source>
        <translation>Leis pelas quais o crescimento diminui quando a abundância aumenta. Beverton-Holt se estabiliza sem oscilar, enquanto Ricker e o logístico discreto podem ultrapassar o equilíbrio. K é a abundância em que o crescimento para.</translation>
    </message>
    <message>
        <source>The menu under the density slider, and New.</source>
        <translation>O menu abaixo do controle de densidade, e Novo.</translation>
    </message>
    <message>
        <source>Allee effect</source>
        <translation>Efeito Allee</translation>
    </message>
    <message>
        <source>The few do badly, as when mates are hard to find. Below some number the population may then fall to nothing.</source>
        <translation>Populações pequenas vão mal, como quando é difícil achar parceiros. Abaixo de certa abundância, a população pode então desaparecer.</translation>
    </message>
    <message>
        <source>The menu under the density slider.</source>
        <translation>O menu abaixo do controle de densidade.</translation>
    </message>
    <message>
        <source>Quota and release</source>
        <translation>Cota e soltura</translation>
    </message>
    <message>
        <source>A fixed number that is taken, or added, after each step, however many there are.</source>
        <translation>Um número fixo de indivíduos retirados, ou acrescentados, após cada passo, qualquer que seja a abundância.</translation>
    </message>
    <message>
        <source>Add.</source>
        <translation>Incluir.</translation>
    </message>
    <message>
        <source>Mean matrix, mean and median</source>
        <translation>Matriz média, média e mediana</translation>
    </message>
    <message>
        <source>The mean matrix averages each rate over the environments. The mean of many runs is held up by a few lucky ones; half of the runs lie above their median.</source>
        <translation>A matriz média tira a média de cada taxa entre os ambientes. A média de muitas simulações é puxada para cima por poucas favoráveis; metade das simulações fica acima da mediana.</translation>
    </message>
    <message>
        <source>Chance.</source>
        <translation>Acaso.</translation>
    </message>
    <message>
        <source>Threshold, cumulative risk and seed</source>
        <translation>Limiar, risco acumulado e semente</translation>
    </message>
    <message>
        <source>A run counts as extinct from the first step at which it is below the threshold, so the risk can only rise with time. The seed decides the draws: the same seed gives the same runs.</source>
        <translation>Uma simulação conta como extinta desde o primeiro passo em que fica abaixo do limiar, e por isso o risco só aumenta com o tempo. A semente define os sorteios: a mesma semente dá as mesmas simulações.</translation>
    </message>
    <message>
        <source>Jacobian and stability</source>
        <translation>Jacobiana e estabilidade</translation>
    </message>
    <message>
        <source>The slopes of the equations at an equilibrium. If all its eigenvalues have negative real parts, a small push fades and the equilibrium is stable; if one is positive, it is unstable.</source>
        <translation>As inclinações das equações num equilíbrio. Se todos os autovalores têm parte real negativa, uma pequena perturbação some e o equilíbrio é estável; se uma é positiva, ele é instável.</translation>
    </message>
    <message>
        <source>Limit cycle and chaos</source>
        <translation>Ciclo limite e caos</translation>
    </message>
    <message>
        <source>A limit cycle repeats for ever, and draws in the runs near it. A chaotic run never repeats, and a tiny change in its start soon gives another course.</source>
        <translation>Um ciclo limite se repete para sempre e atrai as trajetórias vizinhas. Uma trajetória caótica nunca se repete, e uma mudança mínima no estado inicial logo leva a outro curso.</translation>
    </message>
    <message>
        <source>The headline, and What if.</source>
        <translation>O destaque, e E se.</translation>
    </message>
    <message>
        <source>Variable, parameter, output and pulse</source>
        <translation>Variável, parâmetro, saída e pulso</translation>
    </message>
    <message>
        <source>A variable changes by its equation. A parameter is set by a slider. An output is worked out from the two. A pulse makes variables jump at given times.</source>
        <translation>Uma variável muda segundo a sua equação. Um parâmetro é definido por um controle. Uma saída é calculada a partir dos dois. Um pulso faz as variáveis saltarem em instantes dados.</translation>
    </message>
    <message>
        <source>The editor, for equations.</source>
        <translation>O editor, nas equações.</translation>
    </message>
    <message>
        <source>Fit, least squares</source>
        <translation>Ajuste, mínimos quadrados</translation>
    </message>
    <message>
        <source>The values of the free parameters that make the sum of the squared residuals smallest.</source>
        <translation>Os valores dos parâmetros livres que minimizam a soma dos quadrados dos resíduos.</translation>
    </message>
    <message>
        <source>Fit.</source>
        <translation>Ajuste.</translation>
    </message>
    <message>
        <source>Worksheet and goal</source>
        <translation>Roteiro e meta</translation>
    </message>
    <message>
        <source>A lesson whose steps ask for answers. A goal is a result to reach with the sliders, and is ticked while the model meets it.</source>
        <translation>Uma lição cujas etapas pedem respostas. Uma meta é um resultado a alcançar com os controles, e fica marcada enquanto o modelo a cumpre.</translation>
    </message>
    <message>
        <source>The Lesson menu.</source>
        <translation>O menu Lição.</translation>
    </message>
    <message>
        <source>Population size</source>
        <translation>Tamanho da população</translation>
    </message>
    <message>
        <source>Population size, semi-log</source>
        <translation>Tamanho da população, semilog</translation>
    </message>
    <message numerus="yes">
        <source>%1 fates, as a matrix of %n stages</source>
        <extracomment>For one: %1 fates, as a matrix of %n stage</extracomment>
        <translation>
            <numerusform>%1 destinos, como matriz de %n estágio</numerusform>
            <numerusform>%1 destinos, como matriz de %n estágios</numerusform>
        </translation>
    </message>
    <message>
        <source>Click what you want to change.</source>
        <translation>Clique no que você quer mudar.</translation>
    </message>
    <message>
        <source>Co&amp;unts of one population over time: type or paste them</source>
        <translation>Conta&amp;gens de uma população ao longo do tempo: digite ou cole</translation>
    </message>
    <message>
        <source>Density dependence (density, a)</source>
        <translation>Dependência da densidade (densidade, a)</translation>
    </message>
    <message>
        <source>Log growth, μ and σ²</source>
        <translation>Crescimento log, μ e σ²</translation>
    </message>
    <message>
        <source>ln(N(t+1) / N(t)) for each step between counts. μ is its mean in a unit of time, and σ² its variance: how much good and bad years differ.</source>
        <translation>ln(N(t+1) / N(t)) em cada passo entre contagens. μ é a sua média por unidade de tempo, e σ² a variância: quanto os anos bons e ruins diferem.</translation>
    </message>
    <message>
        <source>Counts.</source>
        <translation>Contagens.</translation>
    </message>
    <message>
        <source>Law, theta-logistic, AICc and weight</source>
        <translation>Lei, teta-logístico, AICc e peso</translation>
    </message>
    <message>
        <source>A law says how growth depends on the count; the theta-logistic bends Ricker&apos;s line by a power θ. AICc scores each law&apos;s fit, with a charge for its parameters: lower is better, and a difference under 2 tells little. The weights share out the support.</source>
        <translation>Uma lei diz como o crescimento depende da abundância; o teta-logístico curva a reta de Ricker por uma potência θ. O AICc avalia o ajuste de cada lei, penalizando os seus parâmetros: menor é melhor, e uma diferença abaixo de 2 diz pouco. Os pesos repartem o suporte.</translation>
    </message>
    <message>
        <source>Diffusion formula</source>
        <translation>Fórmula de difusão</translation>
    </message>
    <message>
        <source>The risk of extinction that follows from μ and σ², if ln N wanders at random all the time, and not only from census to census.</source>
        <translation>O risco de extinção que decorre de μ e σ², se ln N varia ao acaso o tempo todo, e não só de um censo a outro.</translation>
    </message>
    <message>
        <source>Chance, for a model with counts.</source>
        <translation>Acaso, num modelo com contagens.</translation>
    </message>
    <message>
        <source>Sample, fates and recruits</source>
        <translation>Amostra, destinos e recrutas</translation>
    </message>
    <message>
        <source>Marked individuals, with the stage in which each began a step and its fate: a stage, or death. Recruits are the new individuals found at the next census.</source>
        <translation>Indivíduos marcados, com o estágio em que cada um começou um passo e o seu destino: um estágio, ou a morte. Recrutas são os novos indivíduos achados no censo seguinte.</translation>
    </message>
    <message>
        <source>Sample, after opening a table of fates.</source>
        <translation>Amostra, após abrir uma tabela de destinos.</translation>
    </message>
    <message>
        <source>Interval, resamples (bootstrap)</source>
        <translation>Intervalo, reamostragens (bootstrap)</translation>
    </message>
    <message>
        <source>A 95% interval holds the true value about 19 times in 20. For λ it is the middle 95% of resamples: samples of the same size, drawn again from the individuals at hand.</source>
        <translation>Um intervalo de 95% contém o valor verdadeiro cerca de 19 vezes em 20. Para λ, são os 95% centrais das reamostragens: amostras do mesmo tamanho, sorteadas de novo entre os indivíduos acompanhados.</translation>
    </message>
    <message>
        <source>The headline, Counts and Sample.</source>
        <translation>O destaque, Contagens e Amostra.</translation>
    </message>
    <message>
        <source>Counts, semi-log</source>
        <translation>Contagens, semilog</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Contagens</translation>
    </message>
    <message>
        <source>Click a point to leave it out.</source>
        <translation>Clique num ponto para excluí-lo.</translation>
    </message>
    <message>
        <source>ln(N(t+1) / N(t))</source>
        <translation>ln(N(t+1) / N(t))</translation>
    </message>
    <message>
        <source>Log growth of each step</source>
        <translation>Crescimento log por passo</translation>
    </message>
    <message>
        <source>Over a gap, it is the mean for one step. Click a point to leave that step out.</source>
        <translation>Numa lacuna, é a média de um passo. Clique num ponto para deixar esse passo de fora.</translation>
    </message>
    <message>
        <source>Mean log growth</source>
        <translation>Crescimento log médio</translation>
    </message>
    <message>
        <source>Log growth against the count</source>
        <translation>Crescimento log e abundância</translation>
    </message>
    <message>
        <source>Under crowding it falls as the count rises. Click a point to leave that step out.</source>
        <translation>Com adensamento, ele cai quando a abundância sobe. Clique num ponto para deixar esse passo de fora.</translation>
    </message>
    <message>
        <source>The counts do not settle its parameters.</source>
        <translation>As contagens não determinam os seus parâmetros.</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Lei</translation>
    </message>
    <message>
        <source>Weight</source>
        <comment>Akaike&apos;s</comment>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Which law? The lowest AICc is best</source>
        <translation>Qual lei? A de menor AICc</translation>
    </message>
    <message>
        <source>AICc rewards a close fit, and charges for each parameter. Click a row to choose that law.</source>
        <translation>O AICc premia um bom ajuste, e penaliza cada parâmetro. Clique numa linha para escolher essa lei.</translation>
    </message>
    <message>
        <source>Mean log growth per %1 (95%: %2), with a variance σ² = %3 (%4).</source>
        <translation>Crescimento log médio por %1 (95%: %2), com variância σ² = %3 (%4).</translation>
    </message>
    <message>
        <source>These are of the counts, and not of the model on the left.</source>
        <translation>Estes valores são das contagens, e não do modelo à esquerda.</translation>
    </message>
    <message>
        <source>Use their mean</source>
        <translation>Usar a média</translation>
    </message>
    <message>
        <source>Add them up</source>
        <translation>Somá-las</translation>
    </message>
    <message>
        <source>Leave out the zeros</source>
        <translation>Excluir os zeros</translation>
    </message>
    <message>
        <source>Add 1 to every count</source>
        <translation>Somar 1 a todas</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Linha %1: %2</translation>
    </message>
    <message>
        <source>No μ yet</source>
        <translation>Ainda sem μ</translation>
    </message>
    <message>
        <source>Type, paste or open a table of times and counts.</source>
        <translation>Digite, cole ou abra uma tabela de tempos e contagens.</translation>
    </message>
    <message>
        <source>No counts yet</source>
        <translation>Ainda sem contagens</translation>
    </message>
    <message>
        <source>of the counts</source>
        <translation>das contagens</translation>
    </message>
    <message>
        <source>How growth depends on the count.</source>
        <translation>Como o crescimento depende da abundância.</translation>
    </message>
    <message>
        <source>Make it the model</source>
        <translation>Torná-la o modelo</translation>
    </message>
    <message>
        <source>The sliders take this law, with its noise, and the run goes on from the last count.</source>
        <translation>Os controles assumem esta lei, com o seu ruído, e a simulação segue da última contagem.</translation>
    </message>
    <message>
        <source>At the end the formula gives %1, and the runs %2.</source>
        <translation>No fim, a fórmula dá %1, e as simulações %2.</translation>
    </message>
    <message>
        <source>Runs tend to give less, since a census misses the dips between counts.</source>
        <translation>Elas tendem a dar menos, pois um censo não vê as quedas entre contagens.</translation>
    </message>
    <message>
        <source>The formula knows only the counts&apos; μ and σ², and no slider, crowding or harvest.</source>
        <translation>A fórmula só conhece μ e σ² das contagens: nenhum controle, adensamento ou extração.</translation>
    </message>
    <message>
        <source>Formula, at least</source>
        <translation>Fórmula, no mínimo</translation>
    </message>
    <message>
        <source>Formula, at most</source>
        <translation>Fórmula, no máximo</translation>
    </message>
    <message>
        <source>Risk in the runs</source>
        <translation>Risco simulado</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>an interval</comment>
        <translation>%1 para %2</translation>
    </message>
    <message>
        <source>The curves follow the mean rates.</source>
        <translation>As curvas seguem as taxas médias.</translation>
    </message>
    <message>
        <source>Counts from before the start of the run are not fitted.</source>
        <translation>As contagens anteriores ao início da simulação não são ajustadas.</translation>
    </message>
    <message>
        <source>Followed</source>
        <translation>Acompanhados</translation>
    </message>
    <message>
        <source>Alive as %1</source>
        <translation>Vivos como %1</translation>
    </message>
    <message>
        <source>Died</source>
        <translation>Mortos</translation>
    </message>
    <message>
        <source>Offspring: %1</source>
        <translation>Prole: %1</translation>
    </message>
    <message>
        <source>Only %1.</source>
        <translation>Só %1.</translation>
    </message>
    <message>
        <source>%1 years are pooled.</source>
        <translation>%1 anos estão reunidos.</translation>
    </message>
    <message>
        <source>Some cells have been typed over these, and are taken as certain.</source>
        <translation>Algumas células foram substituídas, e são tidas como certas.</translation>
    </message>
    <message>
        <source>From counts to rates</source>
        <translation>Das contagens às taxas</translation>
    </message>
    <message>
        <source>Each rate is a count over the number that began in that stage.</source>
        <translation>Cada taxa é um número de indivíduos, dividido pelos que começaram no estágio.</translation>
    </message>
    <message>
        <source>Began as</source>
        <translation>Estágio inicial</translation>
    </message>
    <message>
        <source>Share of resamples</source>
        <translation>Fração dos sorteios</translation>
    </message>
    <message>
        <source>λ in %1 resamples</source>
        <translation>λ em %1 reamostragens</translation>
    </message>
    <message>
        <source>Each draws as many individuals again from each stage of the sample, with replacement.</source>
        <translation>Cada uma sorteia de novo o mesmo número de indivíduos de cada estágio da amostra, com reposição.</translation>
    </message>
    <message>
        <source>95% lie from %1 (dark), and %2 below 1.</source>
        <translation>95% vão de %1 (em escuro), e %2 ficam abaixo de 1.</translation>
    </message>
    <message>
        <source>Which rate makes λ uncertain</source>
        <translation>Que taxa torna λ incerto</translation>
    </message>
    <message>
        <source>How far λ could be out, 19 times in 20, if only this rate were in doubt. Following more individuals there would help most.</source>
        <translation>O erro possível em λ, 19 vezes em 20, se só esta taxa fosse incerta. É aí que mais ajudaria acompanhar outros indivíduos.</translation>
    </message>
    <message>
        <source>No one rate can be blamed.</source>
        <translation>Nenhuma taxa é responsável sozinha.</translation>
    </message>
    <message>
        <source>± λ, from that rate alone</source>
        <translation>± λ, só por essa taxa</translation>
    </message>
    <message>
        <source>%1, which rests on n = %2 individuals.</source>
        <translation>%1, que se baseia em n = %2 indivíduos.</translation>
    </message>
    <message>
        <source>years pooled</source>
        <translation>anos reunidos</translation>
    </message>
    <message>
        <source>95% of λ</source>
        <translation>95% de λ</translation>
    </message>
    <message>
        <source>95%: %1</source>
        <translation>95%: %1</translation>
    </message>
    <message>
        <source>Free the start</source>
        <translation>Liberar o início</translation>
    </message>
    <message>
        <source>An observation at the start has its error like any other. Held there, it can bend the rates.</source>
        <translation>Uma observação inicial tem o seu erro, como qualquer outra. Fixá-la pode distorcer as taxas.</translation>
    </message>
    <message>
        <source>held</source>
        <translation>fixo</translation>
    </message>
    <message>
        <source>%1 starting values</source>
        <translation>%1 valores iniciais</translation>
    </message>
    <message>
        <source>Type, paste or open observations to fit. One column is time, and each other is headed by the name of what was observed. An empty cell is a missing value.</source>
        <translation>Digite, cole ou abra observações para ajustar. Uma coluna é o tempo, e cada outra leva o nome do que foi observado. Uma célula vazia é um valor ausente.</translation>
    </message>
    <message>
        <source>the last entry is 1</source>
        <translation>a última componente é 1</translation>
    </message>
    <message>
        <source>Alive nx</source>
        <translation>Vivos nx</translation>
    </message>
    <message>
        <source>dx = lx − l(x+1), and qx = dx / lx.</source>
        <translation>dx = lx − l(x+1), e qx = dx / lx.</translation>
    </message>
    <message>
        <source>dx = nx − n(x+1), and qx = dx / nx.</source>
        <translation>dx = nx − n(x+1), e qx = dx / nx.</translation>
    </message>
    <message>
        <source>The life expectancy ex puts each death halfway through its step.</source>
        <translation>A expectativa de vida ex põe cada morte no meio do seu passo.</translation>
    </message>
    <message>
        <source>What the counts say of growth, and of crowding.</source>
        <translation>O que as contagens dizem do crescimento, e do adensamento.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Amostra</translation>
    </message>
    <message>
        <source>The rates from the individuals&apos; fates, and how sure λ is.</source>
        <translation>As taxas obtidas dos destinos dos indivíduos, e a incerteza de λ.</translation>
    </message>
    <message>
        <source>Growing smoothly, it would take %1.</source>
        <translation>Em crescimento contínuo, levaria %1.</translation>
    </message>
    <message>
        <source>With the last step whole: half a step more than a life table&apos;s ex.</source>
        <translation>Com o último passo inteiro: meio passo a mais que ex.</translation>
    </message>
    <message>
        <source>%1: left out. Click to take it in again.</source>
        <translation>%1: de fora. Clique para retomá-lo.</translation>
    </message>
    <message>
        <source>%1: click to leave it out.</source>
        <translation>%1: clique para deixá-lo de fora.</translation>
    </message>
    <message>
        <source>The run starts at %1.</source>
        <translation>A simulação começa em %1.</translation>
    </message>
    <message>
        <source>Fates in the sample: %1.</source>
        <translation>Destinos na amostra: %1.</translation>
    </message>
    <message>
        <source>the step from %1</source>
        <translation>o passo desde %1</translation>
    </message>
    <message>
        <source>Observations left out: %1.</source>
        <translation>Observações de fora: %1.</translation>
    </message>
    <message>
        <source>Analyse as counts</source>
        <translation>Analisar como contagens</translation>
    </message>
    <message>
        <source>Lay them over that model</source>
        <translation>Sobrepor àquele modelo</translation>
    </message>
    <message>
        <source>These are counts over time. Undo brings back the model that was open.</source>
        <translation>São contagens ao longo do tempo. Desfazer traz de volta o modelo que estava aberto.</translation>
    </message>
    <message>
        <source>That takes the rates as known; the counts leave far more doubt.</source>
        <translation>Isso supõe as taxas conhecidas; as contagens deixam muito mais dúvida.</translation>
    </message>
    <message>
        <source>Only single steps are fitted, so r may differ from μ.</source>
        <translation>Só os passos simples são ajustados: r pode diferir de μ.</translation>
    </message>
    <message>
        <source>The model, in Overview and Chance, is now: %1.</source>
        <translation>O modelo, em Panorama e Acaso, é: %1.</translation>
    </message>
    <message>
        <source>The model, in Overview and Chance, is none of these fits.</source>
        <translation>O modelo, em Panorama e Acaso, não é nenhum destes ajustes.</translation>
    </message>
    <message>
        <source>Its 95% interval</source>
        <translation>O seu intervalo de 95%</translation>
    </message>
    <message>
        <source>The mean of the years&apos; matrices has another λ, since it weighs every year alike.</source>
        <translation>A média das matrizes anuais tem outro λ, pois dá o mesmo peso a cada ano.</translation>
    </message>
    <message>
        <source>Other sliders</source>
        <translation>Outros controles</translation>
    </message>
    <message>
        <source>The model now has its rates without their sample, so λ has no interval.</source>
        <translation>O modelo fica com as taxas sem a sua amostra, e λ não tem mais intervalo.</translation>
    </message>
    <message>
        <source>Its observations have gone with that stage.</source>
        <translation>As suas observações saíram com esse estágio.</translation>
    </message>
    <message>
        <source>The exact slope of each next value against each present one.</source>
        <translation>A inclinação exata de cada próximo valor em relação a cada valor atual.</translation>
    </message>
    <message>
        <source>The slope of each next value against each present one, at %1</source>
        <translation>A inclinação de cada próximo valor em relação a cada valor atual, em %1</translation>
    </message>
    <message>
        <source>It is stable if all lie inside the unit circle. The largest modulus is %1</source>
        <translation>É estável se todos ficam dentro do círculo unitário. O maior módulo é %1</translation>
    </message>
    <message>
        <source>At each step a small push is multiplied by the eigenvalues. Off the horizontal axis, paths spiral.</source>
        <translation>A cada passo, um pequeno desvio é multiplicado pelos autovalores. Fora do eixo horizontal, as trajetórias fazem espirais.</translation>
    </message>
    <message>
        <source>Modulus</source>
        <translation>Módulo</translation>
    </message>
    <message>
        <source>A negative eigenvalue makes each step overshoot to the other side.</source>
        <translation>Com um autovalor negativo, cada passo cruza para o outro lado do equilíbrio.</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 em função de %2</translation>
    </message>
    <message>
        <source>Each step against an earlier one. A cycle is a loop. Click to start another run.</source>
        <translation>Cada passo em função de um anterior. Um ciclo forma um laço. Clique para iniciar outra simulação.</translation>
    </message>
    <message>
        <source>The rule changes with time, and is drawn as it is at the start</source>
        <translation>A regra muda com o tempo, e é desenhada como no início</translation>
    </message>
    <message>
        <source>Nullcline, %1 = 0</source>
        <translation>Isóclina, %1 = 0</translation>
    </message>
    <message>
        <source>From t = %1 to t = %2</source>
        <translation>De t = %1 a t = %2</translation>
    </message>
    <message>
        <source>Each new value is its equation, with the values of the step before put in.</source>
        <translation>Cada novo valor vem da sua equação, com os valores do passo anterior.</translation>
    </message>
    <message>
        <source>after the pulse</source>
        <translation>após o pulso</translation>
    </message>
    <message>
        <source>Visited in the long run</source>
        <translation>Valores a longo prazo</translation>
    </message>
    <message>
        <source>%1: bifurcation diagram</source>
        <translation>%1: diagrama de bifurcação</translation>
    </message>
    <message>
        <source>The dots are the values that the run keeps visiting, from step 700 to 800: one if it settles, a few if it cycles, a smear in chaos. The lines are equilibria.</source>
        <translation>Os pontos são os valores que a simulação visita do passo 700 ao 800: um se ela se estabiliza, alguns se tem ciclos, uma nuvem no caos. As linhas são os equilíbrios.</translation>
    </message>
    <message>
        <source>Thin arrows are dispersal between patches.</source>
        <translation>As setas finas são a dispersão entre manchas.</translation>
    </message>
    <message>
        <source>Patch totals</source>
        <translation>Totais por mancha</translation>
    </message>
    <message>
        <source>One curve for each patch, in place of one for each stage.</source>
        <translation>Uma curva por mancha, em vez de uma por estágio.</translation>
    </message>
    <message>
        <source>Patch totals, semi-log</source>
        <translation>Totais por mancha, semilog</translation>
    </message>
    <message>
        <source>Discrete time, lag</source>
        <translation>Tempo discreto, defasagem</translation>
    </message>
    <message>
        <source>In discrete time each equation gives the next value, as N(t+1) = R N(t) does. N(t - 2) is a lag: the value two steps before. Before the start, a variable has its first value.</source>
        <translation>Em tempo discreto, cada equação dá o próximo valor, como N(t+1) = R N(t). N(t - 2) é uma defasagem: o valor dois passos antes. Antes do início, uma variável tem o seu primeiro valor.</translation>
    </message>
    <message>
        <source>Equations.</source>
        <translation>Equações.</translation>
    </message>
    <message>
        <source>Patch, dispersal, source, sink</source>
        <translation>Mancha, dispersão, fonte, sumidouro</translation>
    </message>
    <message>
        <source>A patch is a place with its own copy of the stages, and dispersal is movement between patches. A patch&apos;s own λ counts those who leave, and not those who come. It is above 1 in a source, and below 1 in a sink.</source>
        <translation>Uma mancha é um lugar com a sua própria cópia dos estágios, e a dispersão é o movimento entre manchas. O λ próprio de uma mancha conta os que saem, e não os que chegam. É maior que 1 em uma fonte, e menor que 1 em um sumidouro.</translation>
    </message>
    <message>
        <source>The headline, after adding a patch.</source>
        <translation>O resumo, depois de adicionar uma mancha.</translation>
    </message>
    <message>
        <source>Modulus, unit circle, Lyapunov exponent</source>
        <translation>Módulo, círculo unitário, expoente de Lyapunov</translation>
    </message>
    <message>
        <source>An eigenvalue&apos;s modulus is its distance from 0. In discrete time an equilibrium is stable if all are below 1, inside the unit circle. A Lyapunov exponent above 0 means that nearby runs draw apart: chaos.</source>
        <translation>O módulo de um autovalor é a sua distância a 0. Em tempo discreto, um equilíbrio é estável se todos são menores que 1, dentro do círculo unitário. Um expoente de Lyapunov positivo significa que simulações vizinhas se afastam: é o caos.</translation>
    </message>
    <message>
        <source>Equilibria, and the headline.</source>
        <translation>Equilíbrios, e o resumo.</translation>
    </message>
    <message>
        <source>Lag</source>
        <translation>Defasagem</translation>
    </message>
    <message>
        <source>“%1” could be read in two ways, so nothing was pasted. Type it in a cell to choose.</source>
        <translation>“%1” pode ser lido de duas formas, por isso nada foi colado. Digite-o em uma célula para escolher.</translation>
    </message>
</context>
<context>
    <name>instar::ui::ActionList</name>
    <message>
        <source>Harvest</source>
        <translation>Extrair</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Soltar</translation>
    </message>
    <message>
        <source>First step of the action</source>
        <translation>Primeiro passo da ação</translation>
    </message>
    <message>
        <source>Last step of the action</source>
        <translation>Último passo da ação</translation>
    </message>
    <message>
        <source>end</source>
        <translation>fim</translation>
    </message>
    <message>
        <source>Stage of the action</source>
        <translation>Estágio da ação</translation>
    </message>
    <message>
        <source>Amount of the action</source>
        <translation>Quantidade da ação</translation>
    </message>
    <message>
        <source>Remove this action</source>
        <translation>Remover esta ação</translation>
    </message>
    <message>
        <source>of</source>
        <translation>de</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>passos</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>change an action</source>
        <translation>alteração de uma ação</translation>
    </message>
    <message>
        <source>The share that is taken after each step, such as 20% or 0.2; or a formula.</source>
        <translation>A fração retirada após cada passo, como 20% ou 0,2; ou uma fórmula.</translation>
    </message>
    <message>
        <source>How many, after each step; or a formula.</source>
        <translation>Quantos, após cada passo; ou uma fórmula.</translation>
    </message>
    <message>
        <source>Share harvested by action %1</source>
        <translation>Fração extraída pela ação %1</translation>
    </message>
    <message>
        <source>Number removed by action %1</source>
        <translation>Número removido pela ação %1</translation>
    </message>
    <message>
        <source>Number added by action %1</source>
        <translation>Número acrescentado pela ação %1</translation>
    </message>
</context>
<context>
    <name>instar::ui::AddButton</name>
    <message>
        <source>Add</source>
        <translation>Incluir</translation>
    </message>
    <message>
        <source>A rate that &amp;varies at random</source>
        <translation>Uma taxa que &amp;varia ao acaso</translation>
    </message>
    <message>
        <source>&amp;Whole individuals, each with its own luck</source>
        <translation>&amp;Indivíduos inteiros, cada um sujeito ao acaso</translation>
    </message>
    <message>
        <source>&amp;Harvest a share of a stage</source>
        <translation>&amp;Extrair uma fração de um estágio</translation>
    </message>
    <message>
        <source>Re&amp;move a number at each step</source>
        <translation>&amp;Remover indivíduos a cada passo</translation>
    </message>
    <message>
        <source>&amp;Release a number at each step</source>
        <translation>&amp;Soltar indivíduos a cada passo</translation>
    </message>
    <message>
        <source>Another &amp;kind of year</source>
        <translation>&amp;Outro tipo de ano</translation>
    </message>
    <message>
        <source>&amp;Good and bad years, or seasons</source>
        <translation>&amp;Anos bons e ruins, ou estações</translation>
    </message>
    <message>
        <source>add an environment</source>
        <translation>inclusão de um ambiente</translation>
    </message>
    <message>
        <source>Name of the environment</source>
        <translation>Nome do ambiente</translation>
    </message>
    <message>
        <source>make a rate vary</source>
        <translation>variação de uma taxa</translation>
    </message>
    <message>
        <source>For one cell, first type a name in it, such as p</source>
        <translation>Para uma só célula, digite antes nela um nome, como p</translation>
    </message>
    <message>
        <source>make individuals whole</source>
        <translation>uso de indivíduos inteiros</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Limiar</translation>
    </message>
    <message>
        <source>Round the start</source>
        <translation>Arredondar o início</translation>
    </message>
    <message>
        <source>add an action</source>
        <translation>inclusão de uma ação</translation>
    </message>
    <message>
        <source>Add &amp;chance or an action</source>
        <translation>Incl&amp;uir acaso ou uma ação</translation>
    </message>
    <message>
        <source>A gro&amp;up of the selected stages</source>
        <translation>Um &amp;grupo dos estágios selecionados</translation>
    </message>
    <message>
        <source>Add chance, a harvest, a release, a group or a patch to this model.</source>
        <translation>Adicionar a este modelo acaso, uma extração, uma soltura, um grupo ou uma mancha.</translation>
    </message>
    <message>
        <source>Another &amp;patch</source>
        <translation>Outra man&amp;cha</translation>
    </message>
    <message>
        <source>add a patch</source>
        <translation>adicionar uma mancha</translation>
    </message>
</context>
<context>
    <name>instar::ui::AnswerBox</name>
    <message>
        <source>Your answer</source>
        <translation>Sua resposta</translation>
    </message>
    <message>
        <source>Type your answer here</source>
        <translation>Escreva sua resposta aqui</translation>
    </message>
</context>
<context>
    <name>instar::ui::Canvas</name>
    <message>
        <source>Plots</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Drag or scroll to zoom; double-click to enlarge.</source>
        <translation>Arraste ou role para dar zoom; clique duas vezes para ampliar.</translation>
    </message>
    <message>
        <source>Double-click to enlarge.</source>
        <translation>Clique duas vezes para ampliar.</translation>
    </message>
    <message>
        <source>Click to set or hold the range of this axis.</source>
        <translation>Clique para definir ou manter o intervalo deste eixo.</translation>
    </message>
    <message>
        <source>Click to read what its terms mean.</source>
        <translation>Clique para ler o significado dos termos.</translation>
    </message>
    <message>
        <source>leave out a point, or take it in</source>
        <translation>excluir ou retomar um ponto</translation>
    </message>
</context>
<context>
    <name>instar::ui::CellInspector</name>
    <message>
        <source>Survival</source>
        <translation>Sobrevivência</translation>
    </message>
    <message>
        <source>Fecundity</source>
        <translation>Fecundidade</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Ambas</translation>
    </message>
    <message>
        <source>Kind of rate</source>
        <translation>Tipo de taxa</translation>
    </message>
    <message>
        <source>Survival moves individuals that already exist; fecundity adds new ones.</source>
        <translation>A sobrevivência move indivíduos que já existem; a fecundidade acrescenta novos.</translation>
    </message>
    <message>
        <source>Selected rate</source>
        <translation>Taxa selecionada</translation>
    </message>
    <message>
        <source>Drag to change this one rate.</source>
        <translation>Arraste para mudar só esta taxa.</translation>
    </message>
    <message>
        <source>Survival formula</source>
        <translation>Fórmula da sobrevivência</translation>
    </message>
    <message>
        <source>Fecundity formula</source>
        <translation>Fórmula da fecundidade</translation>
    </message>
    <message>
        <source>Number or formula</source>
        <translation>Número ou fórmula</translation>
    </message>
    <message>
        <source>: a number, or a formula such as 5*s/6. A new name becomes a new slider.</source>
        <translation>: um número, ou uma fórmula como 5*s/6. Um nome novo ganha um novo controle.</translation>
    </message>
    <message>
        <source>change the kind of rate</source>
        <translation>alteração do tipo de taxa</translation>
    </message>
    <message>
        <source>edit the matrix</source>
        <translation>edição da matriz</translation>
    </message>
    <message>
        <source>× factor %1</source>
        <translation>× fator %1</translation>
    </message>
    <message>
        <source>The slider below scales every rate of this kind.</source>
        <translation>O controle abaixo multiplica todas as taxas deste tipo.</translation>
    </message>
</context>
<context>
    <name>instar::ui::ChanceEditor</name>
    <message>
        <source>change the runs</source>
        <translation>alteração das simulações</translation>
    </message>
    <message>
        <source>%1 varies</source>
        <translation>%1 varia</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>normal</translation>
    </message>
    <message>
        <source>beta</source>
        <translation>beta</translation>
    </message>
    <message>
        <source>lognormal</source>
        <translation>lognormal</translation>
    </message>
    <message>
        <source>Distribution of %1</source>
        <translation>Distribuição de %1</translation>
    </message>
    <message>
        <source>Drawn anew at each step, with the slider as its mean. Beta stays between 0 and 1, lognormal above 0, and normal has no bounds.</source>
        <translation>Valor sorteado a cada passo, com o controle como média. A beta fica entre 0 e 1, a lognormal acima de 0, e a normal não tem limites.</translation>
    </message>
    <message>
        <source>The standard deviation. A new name gives it a slider.</source>
        <translation>O desvio padrão. Um nome novo ganha um controle.</translation>
    </message>
    <message>
        <source>Keep %1 steady</source>
        <translation>Manter %1 constante</translation>
    </message>
    <message>
        <source>sd</source>
        <translation>dp</translation>
    </message>
    <message>
        <source>keep a rate steady</source>
        <translation>fim da variação de uma taxa</translation>
    </message>
    <message>
        <source>change how a rate varies</source>
        <translation>alteração da variação de uma taxa</translation>
    </message>
    <message>
        <source>Standard deviation of %1</source>
        <translation>Desvio padrão de %1</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Limiar</translation>
    </message>
    <message>
        <source>A run counts as extinct once it has been below this.</source>
        <translation>Uma simulação conta como extinta assim que fica abaixo disto.</translation>
    </message>
    <message>
        <source>Number of runs</source>
        <translation>Número de simulações</translation>
    </message>
    <message>
        <source>More runs give a surer risk, and take longer.</source>
        <translation>Mais simulações dão um risco mais preciso, e demoram mais.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>The same seed always gives the same runs.</source>
        <translation>A mesma semente dá sempre as mesmas simulações.</translation>
    </message>
    <message>
        <source>runs, from seed</source>
        <translation>simulações, semente</translation>
    </message>
    <message>
        <source>Extinct below</source>
        <translation>Extinta abaixo de</translation>
    </message>
    <message>
        <source>of</source>
        <translation>em</translation>
    </message>
    <message>
        <source>Whole individuals</source>
        <translation>Indivíduos inteiros</translation>
    </message>
    <message>
        <source>each has its own luck</source>
        <translation>cada um sujeito ao acaso</translation>
    </message>
    <message>
        <source>Let counts be fractions again</source>
        <translation>Voltar a permitir abundâncias fracionárias</translation>
    </message>
    <message>
        <source>allow fractions</source>
        <translation>uso de frações</translation>
    </message>
    <message>
        <source>Counted stages</source>
        <translation>Estágios contados</translation>
    </message>
    <message>
        <source>Which stages count towards the threshold. Seeds or eggs often do not.</source>
        <translation>Que estágios contam para o limiar. Sementes e ovos muitas vezes não contam.</translation>
    </message>
    <message>
        <source>change the counted stages</source>
        <translation>alteração dos estágios contados</translation>
    </message>
    <message>
        <source>all stages</source>
        <translation>todos</translation>
    </message>
</context>
<context>
    <name>instar::ui::ChoiceRow</name>
    <message>
        <source>no λ</source>
        <translation>sem λ</translation>
    </message>
</context>
<context>
    <name>instar::ui::CommandList</name>
    <message>
        <source>“%1” was not done, because “%2” (%3) is not in the model.</source>
        <translation>“%1” não foi executado, porque “%2” (%3) não está no modelo.</translation>
    </message>
    <message>
        <source>Discard that text and go on</source>
        <translation>Descartar esse texto e continuar</translation>
    </message>
</context>
<context>
    <name>instar::ui::ControlStrip</name>
    <message>
        <source>none</source>
        <translation>nenhum</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opções</translation>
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
        <translation>Outra fórmula</translation>
    </message>
    <message>
        <source>Density form</source>
        <translation>Forma da dependência da densidade</translation>
    </message>
    <message>
        <source>Density formula</source>
        <translation>Fórmula da densidade</translation>
    </message>
    <message>
        <source>change density</source>
        <translation>alteração da densidade</translation>
    </message>
    <message>
        <source>What crowding cuts</source>
        <translation>O que o adensamento reduz</translation>
    </message>
    <message>
        <source>The formula multiplies these rates.</source>
        <translation>A fórmula multiplica estas taxas.</translation>
    </message>
    <message>
        <source>Who causes crowding</source>
        <translation>Estágios que causam o adensamento</translation>
    </message>
    <message>
        <source>The formula uses the total of these stages.</source>
        <translation>A fórmula usa o total destes estágios.</translation>
    </message>
    <message>
        <source>The number that get through levels off as the total rises.</source>
        <translation>O número de recrutas ou sobreviventes se estabiliza à medida que o total sobe.</translation>
    </message>
    <message>
        <source>The number that get through peaks, and falls as the total rises further.</source>
        <translation>O número de recrutas ou sobreviventes atinge um pico, e cai se o total sobe mais.</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Teto</translation>
    </message>
    <message>
        <source>No effect until the total passes 1/a.</source>
        <translation>Sem efeito até o total passar de 1/a.</translation>
    </message>
    <message>
        <source>Allee effect</source>
        <translation>Efeito Allee</translation>
    </message>
    <message>
        <source>The few do badly too. Otherwise it is Beverton-Holt.</source>
        <translation>As taxas também caem quando há poucos indivíduos. No mais, é Beverton-Holt.</translation>
    </message>
    <message>
        <source>How crowding acts. It has no effect while the density slider is at 0.</source>
        <translation>Como o adensamento age. Não tem efeito enquanto o controle de densidade está em 0.</translation>
    </message>
    <message>
        <source>N is the total, and n1, n2… are the stages&apos; counts.</source>
        <translation>N é o total, e n1, n2… são as abundâncias dos estágios.</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Reduz</translation>
    </message>
    <message>
        <source>crowded by</source>
        <translation>conforme</translation>
    </message>
    <message>
        <source>Births</source>
        <translation>Nascimentos</translation>
    </message>
    <message>
        <source>Or the survival of:</source>
        <translation>Ou a sobrevivência de:</translation>
    </message>
    <message>
        <source>births</source>
        <translation>nascimentos</translation>
    </message>
    <message>
        <source>all survival</source>
        <translation>toda a sobrevivência</translation>
    </message>
    <message>
        <source>survival of %1</source>
        <translation>sobrevivência de %1</translation>
    </message>
    <message>
        <source>the formula</source>
        <translation>a fórmula</translation>
    </message>
</context>
<context>
    <name>instar::ui::Document</name>
    <message>
        <source>reset</source>
        <translation>redefinição dos controles</translation>
    </message>
    <message>
        <source>pin</source>
        <translation>fixação do cenário</translation>
    </message>
    <message>
        <source>restore pin</source>
        <translation>restauração do cenário</translation>
    </message>
    <message>
        <source>remove pin</source>
        <translation>remoção do cenário fixado</translation>
    </message>
    <message>
        <source>go to step %1</source>
        <translation>ida à etapa %1</translation>
    </message>
    <message>
        <source>leave the lesson</source>
        <translation>saída da lição</translation>
    </message>
    <message>
        <source>go back to the step as written</source>
        <translation>volta à etapa original</translation>
    </message>
    <message>
        <source>keep what was tried</source>
        <translation>incorporação do que foi testado</translation>
    </message>
    <message>
        <source>The limit is %1 steps in a lesson.</source>
        <translation>O limite é de %1 etapas numa lição.</translation>
    </message>
    <message>
        <source>add lesson step</source>
        <translation>adição de etapa</translation>
    </message>
    <message>
        <source>edit lesson</source>
        <translation>edição da lição</translation>
    </message>
    <message>
        <source>apply to all steps</source>
        <translation>aplicação a todas as etapas</translation>
    </message>
    <message>
        <source>mark as still true</source>
        <translation>confirmação do texto</translation>
    </message>
    <message>
        <source>name a pin</source>
        <translation>troca do nome de um cenário fixado</translation>
    </message>
    <message>
        <source>type an answer</source>
        <translation>digitação de uma resposta</translation>
    </message>
    <message>
        <source>type a name</source>
        <translation>digitação de um nome</translation>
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
        <translation>A outra leitura</translation>
    </message>
    <message>
        <source>Read as a percentage</source>
        <translation>Ler como porcentagem</translation>
    </message>
    <message>
        <source>read as a percentage</source>
        <translation>leitura como porcentagem</translation>
    </message>
    <message>
        <source>The matrix no longer comes from its stage table, which could not give these rates.</source>
        <translation>A matriz já não vem da tabela de estágios, que não poderia dar estas taxas.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>%1 → %2 is taken as survival</source>
        <translation>%1 → %2 conta como sobrevivência</translation>
    </message>
    <message>
        <source>%1 → %2 is taken as fecundity</source>
        <translation>%1 → %2 conta como fecundidade</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Make it fecundity</source>
        <translation>Tornar fecundidade</translation>
    </message>
    <message>
        <source>Make it survival</source>
        <translation>Tornar sobrevivência</translation>
    </message>
    <message>
        <source>change the kind of rate</source>
        <translation>alteração do tipo de taxa</translation>
    </message>
    <message>
        <source>Taken as survival (tiles): %1. As fecundity (pills): %2. Select a cell to change its kind.</source>
        <translation>Como sobrevivência (quadrados): %1. Como fecundidade (cápsulas): %2. Selecione uma célula para mudar o tipo.</translation>
    </message>
    <message>
        <source>%1 shows as %2, because the survival factor is %3.</source>
        <translation>%1 aparece como %2, porque o fator de sobrevivência é %3.</translation>
    </message>
    <message>
        <source>%1 shows as %2, because the fecundity factor is %3.</source>
        <translation>%1 aparece como %2, porque o fator de fecundidade é %3.</translation>
    </message>
    <message>
        <source>A survival of %1 is more than everyone.</source>
        <translation>Uma sobrevivência de %1 passa de 100%.</translation>
    </message>
    <message>
        <source>Make it %1%</source>
        <translation>Mudar para %1%</translation>
    </message>
    <message>
        <source>Make all %1 percentages</source>
        <translation>Ler os %1 valores como %</translation>
    </message>
    <message>
        <source>%1 shows as %2, because under a census both factors apply, and make %3.</source>
        <translation>%1 aparece como %2, porque com um censo os dois fatores se aplicam, e dão %3.</translation>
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
        <translation>%1 neste ambiente</translation>
    </message>
    <message>
        <source>as usual</source>
        <translation>o habitual</translation>
    </message>
    <message>
        <source>A number, or a formula of the sliders&apos; usual values, such as %1 / 2.</source>
        <translation>Um número, ou uma fórmula dos valores habituais dos controles, como %1 / 2.</translation>
    </message>
    <message>
        <source>At random</source>
        <translation>Ao acaso</translation>
    </message>
    <message>
        <source>In turn</source>
        <translation>Em sequência</translation>
    </message>
    <message>
        <source>Order of the environments</source>
        <translation>Ordem dos ambientes</translation>
    </message>
    <message>
        <source>Drawn by their weights, or one after another as seasons are.</source>
        <translation>Sorteados conforme os pesos, ou um após o outro, como as estações.</translation>
    </message>
    <message>
        <source>change the order of the environments</source>
        <translation>alteração da ordem dos ambientes</translation>
    </message>
    <message>
        <source>Chance of repeating</source>
        <translation>Chance de repetir</translation>
    </message>
    <message>
        <source>Persistence</source>
        <translation>Persistência</translation>
    </message>
    <message>
        <source>change the persistence</source>
        <translation>alteração da persistência</translation>
    </message>
    <message>
        <source>Persistence: the chance that a step keeps the last environment instead of drawing anew. It makes spells.</source>
        <translation>Persistência: a probabilidade de um passo manter o ambiente anterior em vez de sortear outro. Produz séries de passos iguais.</translation>
    </message>
    <message>
        <source>Name of the environment</source>
        <translation>Nome do ambiente</translation>
    </message>
    <message>
        <source>How often</source>
        <translation>Frequência</translation>
    </message>
    <message>
        <source>Weight of the environment</source>
        <translation>Peso do ambiente</translation>
    </message>
    <message>
        <source>How often it comes, against the others&apos; weights. A new name becomes a slider.</source>
        <translation>Com que frequência ocorre, em relação aos pesos dos outros. Um nome novo ganha um controle.</translation>
    </message>
    <message>
        <source>Move or remove this environment, or change another slider in it</source>
        <translation>Mover ou remover este ambiente, ou alterar nele outro controle</translation>
    </message>
    <message>
        <source>Remove this environment</source>
        <translation>Remover este ambiente</translation>
    </message>
    <message>
        <source>remove an environment</source>
        <translation>remoção de um ambiente</translation>
    </message>
    <message>
        <source>Change here: %1</source>
        <translation>Alterar aqui: %1</translation>
    </message>
    <message>
        <source>Move it earlier</source>
        <translation>Mover para antes</translation>
    </message>
    <message>
        <source>Move it later</source>
        <translation>Mover para depois</translation>
    </message>
    <message>
        <source>change an environment</source>
        <translation>alteração de um ambiente</translation>
    </message>
</context>
<context>
    <name>instar::ui::EnvironmentStrip</name>
    <message>
        <source>Environments</source>
        <translation>Ambientes</translation>
    </message>
    <message>
        <source>Ordinary</source>
        <translation>Comum</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>The rates from which each environment starts.</source>
        <translation>As taxas de que parte cada ambiente.</translation>
    </message>
    <message>
        <source>The weighted mean of the environments. A cell that is changed here changes in all of them.</source>
        <translation>A média ponderada dos ambientes. Uma célula alterada aqui muda em todos eles.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Each cell&apos;s range over the seasons. A cell that is changed here changes in all of them.</source>
        <translation>A faixa de cada célula nas estações. Uma célula alterada aqui muda em todas.</translation>
    </message>
</context>
<context>
    <name>instar::ui::EquationEditor</name>
    <message>
        <source>Add %1</source>
        <translation>Adicionar %1</translation>
    </message>
    <message>
        <source>add %1</source>
        <translation>adição de %1</translation>
    </message>
    <message>
        <source>Add a &amp;variable</source>
        <translation>Adicionar &amp;variável</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variável</translation>
    </message>
    <message>
        <source>Something that changes, with an equation of its own.</source>
        <translation>Algo que muda, com uma equação própria.</translation>
    </message>
    <message>
        <source>Add an o&amp;utput</source>
        <translation>Adi&amp;cionar saída</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Saída</translation>
    </message>
    <message>
        <source>A formula to plot beside the variables, such as a yield.</source>
        <translation>Uma fórmula a traçar ao lado das variáveis, como um rendimento.</translation>
    </message>
    <message>
        <source>Add a pul&amp;se</source>
        <translation>Adicionar &amp;pulso</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pulso</translation>
    </message>
    <message>
        <source>A sudden change at set times, such as a cull.</source>
        <translation>Uma mudança súbita em tempos definidos, como um abate.</translation>
    </message>
    <message>
        <source>Start of the run</source>
        <translation>Início da simulação</translation>
    </message>
    <message>
        <source>change the start</source>
        <translation>alteração do início</translation>
    </message>
    <message>
        <source>End of the run</source>
        <translation>Fim da simulação</translation>
    </message>
    <message>
        <source>change the end</source>
        <translation>alteração do fim</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>Discrete time: one step after another</source>
        <translation>Tempo discreto: passo a passo</translation>
    </message>
    <message>
        <source>Each equation gives the next value, and N(t - 2) is the value two steps before. Switching keeps the change in each unit of time.</source>
        <translation>Cada equação dá o próximo valor, e N(t - 2) é o valor dois passos antes. A troca mantém a variação por unidade de tempo.</translation>
    </message>
    <message>
        <source>change the kind of time</source>
        <translation>mudar o tipo de tempo</translation>
    </message>
    <message>
        <source>Discrete time</source>
        <translation>Tempo discreto</translation>
    </message>
</context>
<context>
    <name>instar::ui::EquationRow</name>
    <message>
        <source>Remove variable %1</source>
        <translation>Remover a variável %1</translation>
    </message>
    <message>
        <source>Remove output %1</source>
        <translation>Remover a saída %1</translation>
    </message>
    <message>
        <source>Remove pulse %1</source>
        <translation>Remover o pulso %1</translation>
    </message>
    <message>
        <source>edit the equations</source>
        <translation>edição das equações</translation>
    </message>
    <message>
        <source>Label of variable %1</source>
        <translation>Rótulo da variável %1</translation>
    </message>
    <message>
        <source>Start of variable %1</source>
        <translation>Início da variável %1</translation>
    </message>
    <message>
        <source>Max of variable %1</source>
        <translation>Máximo da variável %1</translation>
    </message>
    <message>
        <source>Name of variable %1</source>
        <translation>Nome da variável %1</translation>
    </message>
    <message>
        <source>Rate of variable %1</source>
        <translation>Taxa da variável %1</translation>
    </message>
    <message>
        <source>Add a label</source>
        <translation>Dê um rótulo</translation>
    </message>
    <message>
        <source>axis max</source>
        <translation>máx.</translation>
    </message>
    <message>
        <source>The highest value to plot, and to search for equilibria. Leave it empty to have it chosen.</source>
        <translation>O maior valor a traçar e até onde procurar equilíbrios. Deixe vazio para a escolha automática.</translation>
    </message>
    <message>
        <source>starts at</source>
        <translation>começa em</translation>
    </message>
    <message>
        <source>axis to</source>
        <translation>eixo até</translation>
    </message>
    <message>
        <source>Label of output %1</source>
        <translation>Rótulo da saída %1</translation>
    </message>
    <message>
        <source>Name of output %1</source>
        <translation>Nome da saída %1</translation>
    </message>
    <message>
        <source>Formula of output %1</source>
        <translation>Fórmula da saída %1</translation>
    </message>
    <message>
        <source>output</source>
        <translation>saída</translation>
    </message>
    <message>
        <source>Times of pulse %1</source>
        <translation>Tempos do pulso %1</translation>
    </message>
    <message>
        <source>Effect of pulse %1</source>
        <translation>Efeito do pulso %1</translation>
    </message>
    <message>
        <source>When it happens, such as 5, 10.</source>
        <translation>Quando acontece, como 5; 10.</translation>
    </message>
    <message>
        <source>What happens, such as x = x / 2; y = 0.</source>
        <translation>O que acontece, como x = x / 2; y = 0.</translation>
    </message>
    <message>
        <source>At t =</source>
        <translation>Em t =</translation>
    </message>
    <message>
        <source>set</source>
        <translation>faça</translation>
    </message>
    <message>
        <source>How it changes. Type it whole, as dN/dt = r N (1 - N/K) or N(t+1) = R N(t), and the left side names the variable and chooses the kind of time. A new name becomes a slider.</source>
        <translation>Como ela muda. Digite a equação inteira, como dN/dt = r N (1 - N/K) ou N(t+1) = R N(t): o lado esquerdo dá nome à variável e escolhe o tipo de tempo. Um nome novo vira um controle.</translation>
    </message>
</context>
<context>
    <name>instar::ui::ExportCommands</name>
    <message>
        <source>No picture was made, because the results on the screen are out of date.</source>
        <translation>Nenhuma imagem foi gerada, porque os resultados mostrados estão desatualizados.</translation>
    </message>
    <message>
        <source>There is no plot to export yet.</source>
        <translation>Ainda não há gráfico para exportar.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Arquivo salvo: %1</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Arquivos %1 (*.%2)</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>A imagem está na área de transferência.</translation>
    </message>
    <message>
        <source>&amp;Keep those</source>
        <translation>&amp;Manter</translation>
    </message>
    <message>
        <source>&amp;Replace them</source>
        <translation>&amp;Substituir</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>Arquivos PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Some of its text was written for another setting, and is marked so. Check it before you hand it out.</source>
        <translation>Parte do texto foi escrita para outra configuração, e isso está indicado. Confira antes de distribuir.</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Arquivos CSV (*.csv)</translation>
    </message>
    <message>
        <source>The matrix is on the clipboard.</source>
        <translation>A matriz está na área de transferência.</translation>
    </message>
    <message>
        <source>There are no numbers to copy here.</source>
        <translation>Não há aqui números para copiar.</translation>
    </message>
    <message>
        <source>The numbers are on the clipboard, ready for a spreadsheet.</source>
        <translation>Os números estão na área de transferência, prontos para uma planilha.</translation>
    </message>
    <message>
        <source>No step asks or is marked Predict first, so nothing is hidden.</source>
        <translation>Nenhuma etapa é pergunta ou previsão; por isso nada foi ocultado.</translation>
    </message>
    <message>
        <source>No step asks a question yet. Tick Ask when you add a step, or under Lesson ▸ Edit the steps.</source>
        <translation>Nenhuma etapa faz uma pergunta ainda. Marque Perguntar ao adicionar uma etapa, ou em Lição ▸ Editar as etapas.</translation>
    </message>
    <message>
        <source>Instar models (*.instar)</source>
        <translation>Modelos do Instar (*.instar)</translation>
    </message>
    <message>
        <source>A student&apos;s copy cannot replace the file that has your answers. Choose another name.</source>
        <translation>Uma cópia do estudante não pode substituir o arquivo com o seu gabarito. Escolha outro nome.</translation>
    </message>
    <message>
        <source>There is nothing to hand in yet. Keep each view that you want in it, with a few words.</source>
        <translation>Ainda não há nada para entregar. Guarde cada vista que quiser, com algumas palavras.</translation>
    </message>
    <message>
        <source>Keep this view</source>
        <translation>Guardar esta vista</translation>
    </message>
    <message>
        <source>Hand in</source>
        <translation>Entregar</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Seu nome</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>A impressora não aceitou as páginas.</translation>
    </message>
    <message>
        <source>These steps are in the copy too, so see that they give no answer away: %1.</source>
        <translation>Estas etapas também vão na cópia; confira se não revelam nenhuma resposta: %1.</translation>
    </message>
    <message>
        <source>Steps without an answer: %1.</source>
        <translation>Etapas sem resposta: %1.</translation>
    </message>
    <message>
        <source>Save the worksheet too: your teacher may want that file as well as the PDF.</source>
        <translation>Salve também o roteiro: seu professor pode querer esse arquivo além do PDF.</translation>
    </message>
</context>
<context>
    <name>instar::ui::ExportDialog</name>
    <message>
        <source>Summary and &amp;values</source>
        <translation>Resumo e &amp;valores</translation>
    </message>
    <message>
        <source>&amp;Dark background</source>
        <translation>Fundo &amp;escuro</translation>
    </message>
    <message>
        <source>Export a picture</source>
        <translation>Exportar uma imagem</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Prévia</translation>
    </message>
    <message>
        <source>The whole view</source>
        <translation>A vista inteira</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Tamanho do texto</translation>
    </message>
    <message>
        <source>As it is on the slide or the paper. 18 pt can be read from the back row.</source>
        <translation>Tal como fica no slide ou no papel. Com 18 pt, lê-se da última fila.</translation>
    </message>
    <message>
        <source>%1 pt</source>
        <translation>%1 pt</translation>
    </message>
    <message>
        <source>Width in pixels</source>
        <translation>Largura em pixels</translation>
    </message>
    <message>
        <source>Height in pixels</source>
        <translation>Altura em pixels</translation>
    </message>
    <message>
        <source>&amp;Plot</source>
        <translation>&amp;Gráfico</translation>
    </message>
    <message>
        <source>Si&amp;ze</source>
        <translation>Ta&amp;manho</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>Pixels</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Texto</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Formato</translation>
    </message>
    <message>
        <source>Export &amp;all views…</source>
        <translation>Exportar t&amp;odas as vistas…</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Salvar…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Usual, %1 pt</source>
        <translation>Normal, %1 pt</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Desenhando…</translation>
    </message>
    <message>
        <source>%1 × %2 mm. The text is reduced to %3 pt, so that everything fits.</source>
        <translation>%1 × %2 mm. O texto foi reduzido a %3 pt, para que tudo caiba.</translation>
    </message>
    <message>
        <source>%1 × %2 mm, with text of %3 pt.</source>
        <translation>%1 × %2 mm, com texto de %3 pt.</translation>
    </message>
</context>
<context>
    <name>instar::ui::FileCommands</name>
    <message>
        <source>Save your changes to “%1”?</source>
        <translation>Salvar as alterações em “%1”?</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sem título</translation>
    </message>
    <message>
        <source>“%1” (%2) is not in the model, and will not be saved.</source>
        <translation>“%1” (%2) não está no modelo e não será salvo.</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>&amp;Don&apos;t save</source>
        <translation>&amp;Não salvar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>import</source>
        <translation>importação</translation>
    </message>
    <message>
        <source>Imported. Undo brings back the model that was open.</source>
        <translation>Importado. Desfazer traz de volta o modelo que estava aberto.</translation>
    </message>
    <message>
        <source>Remove the pins</source>
        <translation>Remover os fixados</translation>
    </message>
    <message>
        <source>Models and tables (*.instar %1)</source>
        <translation>Modelos e tabelas (*.instar %1)</translation>
    </message>
    <message>
        <source>%1 is a link, and Instar downloads nothing. Save the file on this computer, then open it.</source>
        <translation>%1 é um link, e o Instar não baixa nada. Salve o arquivo neste computador e depois abra-o.</translation>
    </message>
    <message>
        <source>All, as environments</source>
        <translation>Todos, como ambientes</translation>
    </message>
    <message>
        <source>Imported matrices</source>
        <translation>Matrizes importadas</translation>
    </message>
    <message>
        <source>Instar opens one file at a time, and was given %1. Which do you want?</source>
        <translation>O Instar abre um arquivo por vez e recebeu %1. Qual deseja abrir?</translation>
    </message>
    <message>
        <source>Tables (%1)</source>
        <translation>Tabelas (%1)</translation>
    </message>
    <message>
        <source>What was dropped</source>
        <translation>O que foi arrastado</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>A área de transferência</translation>
    </message>
    <message>
        <source>paste a model</source>
        <translation>colagem de um modelo</translation>
    </message>
    <message>
        <source>Pasted matrices</source>
        <translation>Matrizes coladas</translation>
    </message>
    <message>
        <source>Pasted matrix</source>
        <translation>Matriz colada</translation>
    </message>
    <message>
        <source>Instar models (*.instar)</source>
        <translation>Modelos do Instar (*.instar)</translation>
    </message>
    <message>
        <source>change the title</source>
        <translation>alteração do título</translation>
    </message>
    <message>
        <source>Saved %1 as it was before your latest changes.</source>
        <translation>%1 foi salvo como estava antes das últimas alterações.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Arquivo salvo: %1</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>Nada ainda</translation>
    </message>
    <message>
        <source>%1 was not saved, because it has changed on disk.</source>
        <translation>%1 não foi salvo, porque mudou no disco.</translation>
    </message>
    <message>
        <source>replaced</source>
        <translation>substituído</translation>
    </message>
    <message>
        <source>The version that was on disk is kept as %1.</source>
        <translation>A versão que estava no disco foi guardada como %1.</translation>
    </message>
    <message>
        <source>copy</source>
        <translation>cópia</translation>
    </message>
    <message>
        <source>If you reload it, Undo brings back your version. If you replace it, the other version is kept beside it.</source>
        <translation>Se você recarregar, Desfazer traz de volta a sua versão. Se substituir, a outra versão fica guardada na mesma pasta.</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Salvar uma cópia…</translation>
    </message>
    <message>
        <source>Reload it</source>
        <translation>Recarregar</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>reload</source>
        <translation>recarregamento</translation>
    </message>
    <message>
        <source>Reloaded. Undo brings back your version.</source>
        <translation>Recarregado. Desfazer traz de volta a sua versão.</translation>
    </message>
    <message>
        <source>What you pinned is of another population. Keep it, to compare with this one?</source>
        <translation>O que você fixou é de outra população. Manter, para comparar com esta?</translation>
    </message>
    <message>
        <source>&amp;Keep the pins</source>
        <translation>&amp;Manter os fixados</translation>
    </message>
    <message>
        <source>&amp;Leave them</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>%1 is a folder, and holds no returned worksheet. Open one of the files in it.</source>
        <translation>%1 é uma pasta e não contém nenhum roteiro devolvido. Abra um dos arquivos dela.</translation>
    </message>
    <message>
        <source>Answers in %1</source>
        <translation>Respostas em %1</translation>
    </message>
    <message>
        <source>Pasted counts</source>
        <translation>Contagens coladas</translation>
    </message>
</context>
<context>
    <name>instar::ui::FormulaPreview</name>
    <message>
        <source>Read as</source>
        <translation>Lido como</translation>
    </message>
</context>
<context>
    <name>instar::ui::Gallery</name>
    <message>
        <source>Lesson</source>
        <translation>Lição</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Equações</translation>
    </message>
    <message>
        <source>Start the lesson</source>
        <translation>Iniciar a lição</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemplos</translation>
    </message>
    <message>
        <source>Search: owl, cycle, harvest, lesson…</source>
        <translation>Pesquisar: coruja, ciclo, extração, lição…</translation>
    </message>
    <message>
        <source>Search the examples</source>
        <translation>Pesquisar nos exemplos</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>Por nome</translation>
    </message>
    <message>
        <source>No example matches.</source>
        <translation>Nenhum exemplo encontrado.</translation>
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
        <translation>Este modelo tem várias variantes.</translation>
    </message>
</context>
<context>
    <name>instar::ui::GoalForm</name>
    <message>
        <source>Free sliders</source>
        <translation>Controles livres</translation>
    </message>
    <message>
        <source>near</source>
        <translation>perto de</translation>
    </message>
    <message>
        <source>above</source>
        <translation>acima de</translation>
    </message>
    <message>
        <source>below</source>
        <translation>abaixo de</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Meta</translation>
    </message>
    <message>
        <source>It is ticked while the student&apos;s model meets it.</source>
        <translation>Ela fica marcada enquanto o modelo do estudante a atinge.</translation>
    </message>
    <message>
        <source>Near, above or below</source>
        <translation>Perto, acima ou abaixo</translation>
    </message>
    <message>
        <source>Value of the goal</source>
        <translation>Valor da meta</translation>
    </message>
    <message>
        <source>The others are hidden at this step, and the goal is not met if anything else is changed.</source>
        <translation>Os outros ficam ocultos nesta etapa, e a meta não vale se outra coisa for alterada.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>Own formula</source>
        <translation>Outra fórmula</translation>
    </message>
    <message>
        <source>It cannot be negative.</source>
        <translation>O valor não pode ser negativo.</translation>
    </message>
    <message>
        <source>Give a risk as 5% or as 0.05.</source>
        <translation>Indique um risco como 5% ou 0,05.</translation>
    </message>
    <message>
        <source>A variable stands for the value at which it settles.</source>
        <translation>Uma variável representa o valor em que se estabiliza.</translation>
    </message>
</context>
<context>
    <name>instar::ui::GroupList</name>
    <message>
        <source>Stages of the group</source>
        <translation>Estágios do grupo</translation>
    </message>
    <message>
        <source>Remove this group</source>
        <translation>Remover este grupo</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>In a formula, this name is the group&apos;s total.</source>
        <translation>Em uma fórmula, este nome é o total do grupo.</translation>
    </message>
    <message>
        <source>change a group</source>
        <translation>alteração de um grupo</translation>
    </message>
    <message>
        <source>Name of group %1</source>
        <translation>Nome do grupo %1</translation>
    </message>
</context>
<context>
    <name>instar::ui::GuessList</name>
    <message>
        <source>Encoding</source>
        <translation>Codificação</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Number of recruits</source>
        <translation>Número de recrutas</translation>
    </message>
</context>
<context>
    <name>instar::ui::ImportDialog</name>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>Imported matrix</source>
        <translation>Matriz importada</translation>
    </message>
    <message>
        <source>Transpose: in my table, rows are “from” and columns are “to”</source>
        <translation>Transpor: na minha tabela, as linhas são “de” e as colunas, “para”</translation>
    </message>
    <message>
        <source>Is this your matrix?</source>
        <translation>É esta a sua matriz?</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transpor</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Crescimento</translation>
    </message>
    <message>
        <source>Use this matrix</source>
        <translation>Usar esta matriz</translation>
    </message>
    <message>
        <source>Use all %1 as environments</source>
        <translation>Usar as %1 como ambientes</translation>
    </message>
    <message>
        <source>Use all as environments</source>
        <translation>Usar todas como ambientes</translation>
    </message>
    <message>
        <source>Each step then draws one of them at random, as with the years of a study.</source>
        <translation>Cada passo sorteia então uma delas, como com os anos de um estudo.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Growth in one step, λ = %1. Offspring in a lifetime, R0 = %2.</source>
        <translation>Crescimento em um passo, λ = %1. Prole ao longo da vida, R0 = %2.</translation>
    </message>
    <message>
        <source>Pills are fecundity and tiles are survival.</source>
        <translation>As cápsulas são fecundidade e os quadrados, sobrevivência.</translation>
    </message>
    <message>
        <source>Pills are fecundity and tiles are survival. Click a cell, or press Space, to switch it.</source>
        <translation>As cápsulas são fecundidade e os quadrados, sobrevivência. Clique numa célula, ou pressione Espaço, para trocar.</translation>
    </message>
</context>
<context>
    <name>instar::ui::LessonBar</name>
    <message>
        <source>As written</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Goes back to this step as it was written.</source>
        <translation>Volta a esta etapa tal como foi escrita.</translation>
    </message>
    <message>
        <source>Keep here</source>
        <translation>Manter aqui</translation>
    </message>
    <message>
        <source>Makes what is on the screen part of this step.</source>
        <translation>Incorpora a esta etapa o que está na janela.</translation>
    </message>
    <message>
        <source>Apply to all steps</source>
        <translation>Aplicar a todas</translation>
    </message>
    <message>
        <source>Makes this change to the model in every step and its pins, except where they set it differently.</source>
        <translation>Faz esta alteração no modelo de todas as etapas e dos seus cenários fixados, exceto onde o definem de outro modo.</translation>
    </message>
    <message>
        <source>Previous step (Page Up)</source>
        <translation>Etapa anterior (Page Up)</translation>
    </message>
    <message>
        <source>Next step (Page Down)</source>
        <translation>Próxima etapa (Page Down)</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>Leave the lesson</source>
        <translation>Sair da lição</translation>
    </message>
    <message>
        <source>This step has been changed.</source>
        <translation>Esta etapa foi alterada.</translation>
    </message>
    <message>
        <source>Next shows the answer.</source>
        <translation>Avance para ver a resposta.</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>Ver o gabarito</translation>
    </message>
    <message>
        <source>The teacher&apos;s answer, which a student&apos;s copy leaves out.</source>
        <translation>A resposta do professor, que não vai na cópia do estudante.</translation>
    </message>
    <message>
        <source>Hand in…</source>
        <translation>Entregar…</translation>
    </message>
    <message>
        <source>Makes one PDF of your name, your answers and your figures.</source>
        <translation>Reúne em um PDF seu nome, suas respostas e suas figuras.</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Seu nome</translation>
    </message>
</context>
<context>
    <name>instar::ui::LessonDialog</name>
    <message>
        <source>Edit the lesson</source>
        <translation>Editar a lição</translation>
    </message>
    <message>
        <source>The lesson&apos;s title</source>
        <translation>O título da lição</translation>
    </message>
    <message>
        <source>Lesson title</source>
        <translation>Título da lição</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Etapas</translation>
    </message>
    <message>
        <source>Move this step up</source>
        <translation>Subir esta etapa</translation>
    </message>
    <message>
        <source>Move this step down</source>
        <translation>Descer esta etapa</translation>
    </message>
    <message>
        <source>Delete this step</source>
        <translation>Apagar esta etapa</translation>
    </message>
    <message>
        <source>Replace with what is on screen</source>
        <translation>Substituir pelo que está na janela</translation>
    </message>
    <message>
        <source>This step takes the model, the pins and the view now in the window.</source>
        <translation>Esta etapa recebe o modelo, os cenários fixados e a vista que estão agora na janela.</translation>
    </message>
</context>
<context>
    <name>instar::ui::LifeTableCells</name>
    <message>
        <source>Survival</source>
        <translation>Sobrev.</translation>
    </message>
    <message>
        <source>Alive (nx)</source>
        <translation>Vivos (nx)</translation>
    </message>
    <message>
        <source>Births (f)</source>
        <translation>Prole (f)</translation>
    </message>
    <message>
        <source>Births (mx)</source>
        <translation>Prole (mx)</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>The share that reach the next age. In the last row, the share that stay.</source>
        <translation>A fração que chega à idade seguinte. Na última linha, a fração que permanece.</translation>
    </message>
    <message>
        <source>Survivorship: the share of newborns alive at this age. Editing it changes survival. To type counts, start with the number born.</source>
        <translation>Sobrevivência acumulada: a fração dos recém-nascidos viva nesta idade. Editá-la muda a sobrevivência. Para digitar contagens, comece pelo número de nascidos.</translation>
    </message>
    <message>
        <source>Offspring per individual of this age.</source>
        <translation>Prole por indivíduo desta idade.</translation>
    </message>
    <message>
        <source>The count at time 0.</source>
        <translation>A abundância no tempo 0.</translation>
    </message>
    <message>
        <source>edit the life table</source>
        <translation>edição da tabela de vida</translation>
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
        <translation>Tabela de vida</translation>
    </message>
    <message>
        <source>As entered</source>
        <translation>Como inserido</translation>
    </message>
    <message>
        <source>The columns are the entries of a Leslie matrix.</source>
        <translation>As colunas são os elementos de uma matriz de Leslie.</translation>
    </message>
    <message>
        <source>Pre-breeding</source>
        <translation>Pré-reprodução</translation>
    </message>
    <message>
        <source>An lx, mx table, with the population counted just before the births.</source>
        <translation>Uma tabela de lx e mx, com a população contada logo antes dos nascimentos.</translation>
    </message>
    <message>
        <source>Post-breeding</source>
        <translation>Pós-reprodução</translation>
    </message>
    <message>
        <source>An lx, mx table, with the population counted just after the births.</source>
        <translation>Uma tabela de lx e mx, com a população contada logo após os nascimentos.</translation>
    </message>
    <message>
        <source>change the ages</source>
        <translation>alteração das idades</translation>
    </message>
    <message>
        <source>rename a stage</source>
        <translation>troca do nome de um estágio</translation>
    </message>
    <message>
        <source>change the census</source>
        <translation>alteração do censo</translation>
    </message>
    <message>
        <source>Births are the matrix&apos;s first row, unchanged. For an lx, mx table, choose one of the other two.</source>
        <translation>Os nascimentos são a primeira linha da matriz, sem mudança. Para uma tabela de lx e mx, escolha uma das outras duas opções.</translation>
    </message>
    <message>
        <source>Counted just before births, so from age 1. The first row is mx × the survival of newborns.</source>
        <translation>Contagem logo antes dos nascimentos, portanto desde a idade 1. A primeira linha é mx × a sobrevivência dos recém-nascidos.</translation>
    </message>
    <message>
        <source>Counted just after births. The first row is survival × the next age&apos;s mx.</source>
        <translation>Contagem logo após os nascimentos. A primeira linha é a sobrevivência × o mx da idade seguinte.</translation>
    </message>
    <message>
        <source>Births in the first row are not used: under this census it is age 0, the moment of birth.</source>
        <translation>Os nascimentos da primeira linha não são usados: neste censo ela é a idade 0, o momento do nascimento.</translation>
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
        <translation>Sem título</translation>
    </message>
    <message>
        <source>This is the largest type that the window can hold.</source>
        <translation>Esta é a maior letra que cabe na janela.</translation>
    </message>
</context>
<context>
    <name>instar::ui::ManualWindow</name>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Avançar</translation>
    </message>
    <message>
        <source>Show the contents</source>
        <translation>Mostrar o sumário</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Não encontrado</translation>
    </message>
    <message>
        <source>Instar manual</source>
        <extracomment>The manual is in English only, and a translation of this title should say so.</extracomment>
        <translation>Manual do Instar (em inglês)</translation>
    </message>
    <message>
        <source>Find in the manual</source>
        <translation>Procurar no manual</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Resultado anterior</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Próximo resultado</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sumário</translation>
    </message>
</context>
<context>
    <name>instar::ui::MatrixCells</name>
    <message>
        <source>How many start as %1.</source>
        <translation>Quantos começam em %1.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>não há</translation>
    </message>
    <message>
        <source>The corner mark says that it differs between environments.</source>
        <translation>A marca no canto indica que difere entre os ambientes.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>The counts at time 0.</source>
        <translation>As abundâncias no tempo 0.</translation>
    </message>
    <message>
        <source>%1 (n%2 in formulas). Double-click to rename.</source>
        <translation>%1 (n%2 nas fórmulas). Clique duas vezes para renomear.</translation>
    </message>
    <message>
        <source>edit the matrix</source>
        <translation>edição da matriz</translation>
    </message>
</context>
<context>
    <name>instar::ui::MatrixEditor</name>
    <message>
        <source>Matrix</source>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>Life table</source>
        <translation>Tabela de vida</translation>
    </message>
    <message>
        <source>Stage table</source>
        <translation>Estágios</translation>
    </message>
    <message>
        <source>Edit as</source>
        <translation>Editar como</translation>
    </message>
    <message>
        <source>The projection matrix: tiles are survival, and pills are fecundity.</source>
        <translation>A matriz de projeção: os quadrados são sobrevivência, e as cápsulas, fecundidade.</translation>
    </message>
    <message>
        <source>&amp;Add a stage</source>
        <translation>&amp;Adicionar um estágio</translation>
    </message>
    <message>
        <source>&amp;Insert a stage before this one</source>
        <translation>&amp;Inserir um estágio antes deste</translation>
    </message>
    <message>
        <source>Re&amp;move this stage</source>
        <translation>Re&amp;mover este estágio</translation>
    </message>
    <message>
        <source>&amp;Rename this stage</source>
        <translation>&amp;Renomear este estágio</translation>
    </message>
    <message>
        <source>Number of steps</source>
        <translation>Número de passos</translation>
    </message>
    <message>
        <source>change the number of steps</source>
        <translation>alteração do número de passos</translation>
    </message>
    <message>
        <source>Length of a step</source>
        <translation>Duração de um passo</translation>
    </message>
    <message>
        <source>change the length of a step</source>
        <translation>alteração da duração do passo</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Por</translation>
    </message>
    <message>
        <source>steps of</source>
        <translation>passos de</translation>
    </message>
    <message>
        <source>rename a stage</source>
        <translation>troca do nome de um estágio</translation>
    </message>
    <message>
        <source>change the stages</source>
        <translation>alteração dos estágios</translation>
    </message>
    <message>
        <source>The environments have cells of their own, which a table cannot show.</source>
        <translation>Os ambientes têm células próprias, que uma tabela não pode mostrar.</translation>
    </message>
    <message>
        <source>The same model as survival and births by age.</source>
        <translation>O mesmo modelo, como sobrevivência e nascimentos por idade.</translation>
    </message>
    <message>
        <source>The same model as each stage&apos;s survival, duration and fecundity.</source>
        <translation>O mesmo modelo, como tabela de estágios: a sobrevivência, a duração e a fecundidade de cada um.</translation>
    </message>
    <message>
        <source>Move t&amp;his stage up</source>
        <translation>&amp;Subir este estágio</translation>
    </message>
    <message>
        <source>Move this sta&amp;ge down</source>
        <translation>&amp;Descer este estágio</translation>
    </message>
    <message>
        <source>The same rates as a matrix, a life table or a stage table.</source>
        <translation>As mesmas taxas como matriz, tabela de vida ou tabela de estágios.</translation>
    </message>
    <message>
        <source>Click a cell to change it.</source>
        <translation>Clique em uma célula para mudá-la.</translation>
    </message>
    <message>
        <source>add a group</source>
        <translation>adição de um grupo</translation>
    </message>
    <message>
        <source>First select the rates that the slider is to move.</source>
        <translation>Primeiro selecione as taxas que o controle deve mover.</translation>
    </message>
    <message>
        <source>Make a group of these stages</source>
        <translation>Agrupar estes estágios</translation>
    </message>
    <message>
        <source>Make a slider</source>
        <translation>Criar um controle</translation>
    </message>
    <message>
        <source>One species</source>
        <translation>Uma espécie</translation>
    </message>
    <message>
        <source>It has several stages.</source>
        <translation>Ele tem vários estágios.</translation>
    </message>
    <message>
        <source>Start of the run</source>
        <translation>Início da simulação</translation>
    </message>
    <message>
        <source>change the start</source>
        <translation>alteração do início</translation>
    </message>
    <message>
        <source>from time</source>
        <translation>a partir de</translation>
    </message>
</context>
<context>
    <name>instar::ui::ObservationCells</name>
    <message>
        <source>A value needs a time in its row. To delete a point, press Delete row.</source>
        <translation>Um valor precisa de um tempo na sua linha. Para apagar um ponto, clique em Apagar linha.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>edit the observations</source>
        <translation>edição das observações</translation>
    </message>
    <message>
        <source>delete observations</source>
        <translation>remoção de observações</translation>
    </message>
    <message>
        <source>leave out a point, or take it in</source>
        <translation>excluir ou retomar um ponto</translation>
    </message>
</context>
<context>
    <name>instar::ui::ObservationEditor</name>
    <message>
        <source>Observations</source>
        <translation>Observações</translation>
    </message>
    <message>
        <source>Delete row</source>
        <translation>Apagar linha</translation>
    </message>
    <message>
        <source>Delete all</source>
        <translation>Apagar tudo</translation>
    </message>
    <message>
        <source>Deletes the selected points. One undo brings them back.</source>
        <translation>Apaga os pontos selecionados. Basta desfazer para recuperá-los.</translation>
    </message>
    <message>
        <source>Deletes every observation. One undo brings them back.</source>
        <translation>Apaga todas as observações. Basta desfazer para recuperá-las.</translation>
    </message>
    <message>
        <source>Close the observations</source>
        <translation>Fechar as observações</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Keeps the selected points out of the analysis, or takes them in again. They then stand in brackets.</source>
        <translation>Deixa os pontos selecionados fora da análise, ou os retoma. Eles ficam então entre parênteses.</translation>
    </message>
</context>
<context>
    <name>instar::ui::OneSpeciesEditor</name>
    <message>
        <source>Starting count</source>
        <translation>Abundância inicial</translation>
    </message>
    <message>
        <source>change the start</source>
        <translation>alteração do início</translation>
    </message>
    <message>
        <source>Share that survive</source>
        <translation>Fração que sobrevive</translation>
    </message>
    <message>
        <source>Growth per step</source>
        <translation>Crescimento por passo</translation>
    </message>
    <message>
        <source>change the growth</source>
        <translation>mudar o crescimento</translation>
    </message>
    <message>
        <source>Start, N(0) =</source>
        <translation>Início, N(0) =</translation>
    </message>
</context>
<context>
    <name>instar::ui::PlayBar</name>
    <message>
        <source>Play or pause</source>
        <translation>Animar ou pausar</translation>
    </message>
    <message>
        <source>Predict first</source>
        <translation>Prever antes</translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>Um passo atrás</translation>
    </message>
    <message>
        <source>One step on</source>
        <translation>Um passo à frente</translation>
    </message>
    <message>
        <source>Show the whole run</source>
        <translation>Mostrar toda a simulação</translation>
    </message>
    <message>
        <source>Step reached</source>
        <translation>Passo atual</translation>
    </message>
    <message>
        <source>Drag to any step.</source>
        <translation>Arraste até qualquer passo.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidade</translation>
    </message>
    <message>
        <source>Hides the curves and the summary until the class has guessed.</source>
        <translation>Oculta as curvas e o resumo até a turma dar um palpite.</translation>
    </message>
</context>
<context>
    <name>instar::ui::PresentationLayout</name>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>Show or hide the matrix and its start, or the equations (%1)</source>
        <translation>Mostrar ou ocultar a matriz e as abundâncias iniciais, ou as equações (%1)</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>Choose the view, its options or the screen, or leave</source>
        <translation>Escolher a vista, suas opções ou a tela, ou sair</translation>
    </message>
    <message>
        <source>Present on</source>
        <translation>Projetar em</translation>
    </message>
    <message>
        <source>Stop presenting</source>
        <translation>Parar de projetar</translation>
    </message>
    <message>
        <source>Sliders to show</source>
        <translation>Controles a exibir</translation>
    </message>
</context>
<context>
    <name>instar::ui::Presenter</name>
    <message>
        <source>Esc leaves. B blanks the screen. %1, %2… choose the view.</source>
        <translation>Esc sai. B apaga a tela. %1, %2… escolhem a vista.</translation>
    </message>
    <message>
        <source>Present there</source>
        <translation>Projetar lá</translation>
    </message>
    <message>
        <source>Stay here</source>
        <translation>Ficar aqui</translation>
    </message>
    <message>
        <source>There is a second screen, %1.</source>
        <translation>Há uma segunda tela, %1.</translation>
    </message>
    <message>
        <source>There are other screens to present on.</source>
        <translation>Há outras telas em que projetar.</translation>
    </message>
</context>
<context>
    <name>instar::ui::ProgressNote</name>
    <message>
        <source>Working… %1%</source>
        <translation>Calculando… %1%</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Writing to %1… %2%</source>
        <translation>Gravando em %1… %2%</translation>
    </message>
    <message>
        <source>Writing to %1…</source>
        <translation>Gravando em %1…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>instar::ui::Recovery</name>
    <message>
        <source>No recovery copy can be kept, so save often. %1</source>
        <translation>Não é possível manter uma cópia de recuperação; salve com frequência. %1</translation>
    </message>
</context>
<context>
    <name>instar::ui::Sheet</name>
    <message>
        <source>That is too much for the clipboard. Save it as CSV instead.</source>
        <translation>É demais para a área de transferência. Salve como CSV.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
</context>
<context>
    <name>instar::ui::SidePanel</name>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>change the title</source>
        <translation>alteração do título</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sem título</translation>
    </message>
</context>
<context>
    <name>instar::ui::SliderList</name>
    <message>
        <source>on all survival</source>
        <translation>em toda a matriz</translation>
    </message>
    <message>
        <source>on all births</source>
        <translation>em toda a prole</translation>
    </message>
    <message>
        <source>Scales survival throughout the matrix.</source>
        <translation>Multiplica a sobrevivência em toda a matriz.</translation>
    </message>
    <message>
        <source>Scales the number of offspring.</source>
        <translation>Multiplica o número de descendentes.</translation>
    </message>
    <message>
        <source>The parameter %1.</source>
        <translation>O parâmetro %1.</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>Valor de %1</translation>
    </message>
    <message>
        <source>Lowest %1</source>
        <translation>Mínimo de %1</translation>
    </message>
    <message>
        <source>Highest %1</source>
        <translation>Máximo de %1</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>Redefinir %1</translation>
    </message>
    <message>
        <source>Remove %1, which no formula uses</source>
        <translation>Remover %1, que nenhuma fórmula usa</translation>
    </message>
    <message>
        <source>unused</source>
        <translation>sem uso</translation>
    </message>
    <message>
        <source>log scale</source>
        <translation>escala log</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Redefinir</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renomear…</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renomear</translation>
    </message>
    <message>
        <source>The parameter&apos;s new name:</source>
        <translation>O novo nome do parâmetro:</translation>
    </message>
    <message>
        <source>Logarithmic scale</source>
        <translation>Escala logarítmica</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Right-click to rename it or change its scale.</source>
        <translation>Clique com o botão direito para renomear ou mudar a escala.</translation>
    </message>
    <message>
        <source>change %1</source>
        <translation>alteração de %1</translation>
    </message>
    <message>
        <source>The end of the slider&apos;s range. Click to change it.</source>
        <translation>O extremo do intervalo do controle. Clique para mudá-lo.</translation>
    </message>
    <message>
        <source>How strong crowding is. The formula below says how it acts.</source>
        <translation>A força do adensamento. A fórmula abaixo diz como ele age.</translation>
    </message>
    <message>
        <source>hidden in Present</source>
        <translation>oculto ao projetar</translation>
    </message>
    <message>
        <source>Show in lessons and Present</source>
        <translation>Exibir nas lições e ao projetar</translation>
    </message>
</context>
<context>
    <name>instar::ui::StableStartButton</name>
    <message>
        <source>Stable start</source>
        <translation>Início estável</translation>
    </message>
    <message>
        <source>Keeps the total, and shares it out as the stages are in the long run.</source>
        <translation>Mantém o total e o reparte entre os estágios como ficam a longo prazo.</translation>
    </message>
    <message>
        <source>start at the stable distribution</source>
        <translation>início na distribuição estável</translation>
    </message>
    <message>
        <source>Start at the stable distribution</source>
        <translation>Começar na distribuição estável</translation>
    </message>
    <message>
        <source>Start at the stable distribution (equilibrium)</source>
        <translation>Começar na distribuição estável (equilíbrio)</translation>
    </message>
    <message>
        <source>Start at the stable distribution (low density)</source>
        <translation>Começar na distribuição estável (baixa densidade)</translation>
    </message>
    <message>
        <source>Start at the stable &amp;distribution</source>
        <translation>Começar &amp;na distribuição estável</translation>
    </message>
</context>
<context>
    <name>instar::ui::StageTableCells</name>
    <message>
        <source>open</source>
        <translation>aberta</translation>
    </message>
    <message>
        <source>Survival of %1 is %2, but it is a share, from 0 to 1.</source>
        <translation>A sobrevivência de %1 é %2, mas deve ser uma fração, de 0 a 1.</translation>
    </message>
    <message>
        <source>Survival</source>
        <translation>Sobrev.</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>Fecundity</source>
        <translation>Fecundidade</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>p: the share that live through one step, whether they stay or move on.</source>
        <translation>p: a fração que sobrevive a um passo, quer permaneça, quer avance.</translation>
    </message>
    <message>
        <source>d: how many steps the stage lasts. Empty the last one to leave it open-ended.</source>
        <translation>d: quantos passos dura o estágio. Apague a última duração para deixar o estágio aberto.</translation>
    </message>
    <message>
        <source>Offspring per individual at each step: the first row of the matrix.</source>
        <translation>Prole por indivíduo a cada passo: a primeira linha da matriz.</translation>
    </message>
    <message>
        <source>The count at time 0.</source>
        <translation>A abundância no tempo 0.</translation>
    </message>
    <message>
        <source>edit the stage table</source>
        <translation>edição da tabela de estágios</translation>
    </message>
</context>
<context>
    <name>instar::ui::StageTableEditor</name>
    <message>
        <source>Stage table</source>
        <translation>Tabela de estágios</translation>
    </message>
    <message>
        <source>Crouse, Crowder and Caswell (1987). Right for a population that neither grows nor shrinks.</source>
        <translation>Crouse, Crowder e Caswell (1987). Correto para uma população que não cresce nem diminui.</translation>
    </message>
    <message>
        <source>Ignores deaths within the stage, so it moves more on than the others do.</source>
        <translation>Ignora as mortes dentro do estágio, por isso faz avançar mais que os outros métodos.</translation>
    </message>
    <message>
        <source>Caswell&apos;s version. It gives the λ of a model with one class for each age.</source>
        <translation>A versão de Caswell. Dá o λ de um modelo com uma classe para cada idade.</translation>
    </message>
    <message>
        <source>change the stages</source>
        <translation>alteração dos estágios</translation>
    </message>
    <message>
        <source>rename a stage</source>
        <translation>troca do nome de um estágio</translation>
    </message>
    <message>
        <source>change the method</source>
        <translation>alteração do método</translation>
    </message>
    <message>
        <source>With survival p and a duration of d steps,
pᵈ(1 − p) / (1 − pᵈ) move on, and the rest of p stay.</source>
        <translation>Com sobrevivência p e duração de d passos,
pᵈ(1 − p) / (1 − pᵈ) avançam, e o resto de p permanece.</translation>
    </message>
    <message>
        <source>With survival p and a duration of d steps,
p / d move on, and the rest of p stay.</source>
        <translation>Com sobrevivência p e duração de d passos,
p / d avançam, e o resto de p permanece.</translation>
    </message>
    <message>
        <source>As Crouse, but with ages inside each stage as they are at this λ (Caswell). Durations are in steps.</source>
        <translation>Como Crouse, mas com as idades dentro de cada estágio tal como ficam com este λ (Caswell). As durações são em passos.</translation>
    </message>
    <message>
        <source>The usual estimate (Crouse)</source>
        <translation>Estimativa usual (Crouse)</translation>
    </message>
    <message>
        <source>Even ages (p / d)</source>
        <translation>Idades uniformes (p / d)</translation>
    </message>
    <message>
        <source>Ages as at this λ (iterated)</source>
        <translation>Idades segundo λ (iterado)</translation>
    </message>
</context>
<context>
    <name>instar::ui::StepForm</name>
    <message>
        <source>&amp;Predict first: hide the results until the class has guessed</source>
        <translation>&amp;Prever antes: ocultar os resultados até a turma dar um palpite</translation>
    </message>
    <message>
        <source>&amp;Gives no answer away: print it in every handout</source>
        <translation>&amp;Não revela respostas: imprimir em todas as apostilas</translation>
    </message>
    <message>
        <source>Step caption</source>
        <translation>Legenda da etapa</translation>
    </message>
    <message>
        <source>Predict first</source>
        <translation>Prever antes</translation>
    </message>
    <message>
        <source>The step comes up with its results hidden, and Next shows them.</source>
        <translation>A etapa aparece com os resultados ocultos, e Próxima etapa os mostra.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Resposta</translation>
    </message>
    <message>
        <source>Shown under the caption with the results, and in the handout with answers.</source>
        <translation>Aparece sob a legenda, com os resultados, e na apostila com respostas.</translation>
    </message>
    <message>
        <source>Gives no answer away</source>
        <translation>Não revela respostas</translation>
    </message>
    <message>
        <source>The handout without answers otherwise leaves out whatever follows a prediction.</source>
        <translation>Caso contrário, a apostila sem respostas omite tudo o que vem após uma previsão.</translation>
    </message>
    <message>
        <source>What should the class look at, or guess?</source>
        <translation>O que a turma deve observar, ou prever?</translation>
    </message>
    <message>
        <source>The answer, to show with the results</source>
        <translation>A resposta, a mostrar com os resultados</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>&amp;Ask: give the student a box to answer in</source>
        <translation>Per&amp;guntar: dar ao estudante uma caixa para responder</translation>
    </message>
    <message>
        <source>Ask</source>
        <translation>Perguntar</translation>
    </message>
    <message>
        <source>The caption is the question. Lesson ▸ Save a student&apos;s copy then makes the worksheet.</source>
        <translation>A legenda é a pergunta. Depois, Lição ▸ Salvar uma cópia do estudante gera o roteiro.</translation>
    </message>
</context>
<context>
    <name>instar::ui::SummaryBar</name>
    <message>
        <source> (Point here for %1 more.)</source>
        <translation> (Passe o mouse para ver mais %1.)</translation>
    </message>
    <message>
        <source> (Point here for more.)</source>
        <translation> (Passe o mouse para ver mais.)</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalhes</translation>
    </message>
    <message>
        <source>More figures, and the model&apos;s notes.</source>
        <translation>Mais números, e as notas do modelo.</translation>
    </message>
    <message>
        <source>Hide details</source>
        <translation>Ocultar detalhes</translation>
    </message>
    <message>
        <source>Click to find what would give another value.</source>
        <translation>Clique para encontrar o que daria outro valor.</translation>
    </message>
</context>
<context>
    <name>instar::ui::TabRow</name>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>Mais…</translation>
    </message>
    <message>
        <source>More views</source>
        <translation>Mais vistas</translation>
    </message>
</context>
<context>
    <name>instar::ui::TableCells</name>
    <message>
        <source>It is not a matrix.</source>
        <translation>Não é uma matriz.</translation>
    </message>
</context>
<context>
    <name>instar::ui::TablePane</name>
    <message>
        <source>The table has no rows.</source>
        <translation>A tabela não tem linhas.</translation>
    </message>
    <message>
        <source>The table runs from %1 to %2.</source>
        <translation>A tabela vai de %1 a %2.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Results of the table</source>
        <translation>Resultados da tabela</translation>
    </message>
    <message>
        <source>Copy the selection</source>
        <translation>Copiar a seleção</translation>
    </message>
    <message>
        <source>Copy the whole table</source>
        <translation>Copiar a tabela inteira</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Ir para</translation>
    </message>
    <message>
        <source>Type a value of the first column, and press Enter.</source>
        <translation>Digite um valor da primeira coluna e pressione Enter.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy table</source>
        <translation>Copiar tabela</translation>
    </message>
    <message>
        <source>Copies the selected cells, or all of them, with headings and every digit.</source>
        <translation>Copia as células selecionadas, ou todas, com os cabeçalhos e todos os algarismos.</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>Salvar como CSV…</translation>
    </message>
    <message>
        <source>Save as CSV</source>
        <translation>Salvar como CSV</translation>
    </message>
    <message>
        <source>Saves the whole table, with every digit.</source>
        <translation>Salva a tabela inteira, com todos os algarismos.</translation>
    </message>
</context>
<context>
    <name>instar::ui::TextMark</name>
    <message>
        <source>Go back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Puts the model back to what this text was written for.</source>
        <translation>Devolve o modelo ao estado para o qual este texto foi escrito.</translation>
    </message>
    <message>
        <source>Still true</source>
        <translation>Ainda vale</translation>
    </message>
    <message>
        <source>Takes this text as written for the model as it is now.</source>
        <translation>Considera este texto escrito para o modelo tal como está agora.</translation>
    </message>
    <message>
        <source>go back to what the text describes</source>
        <translation>volta ao que o texto descreve</translation>
    </message>
</context>
<context>
    <name>instar::ui::Toast</name>
    <message>
        <source>Close this message</source>
        <translation>Fechar esta mensagem</translation>
    </message>
    <message>
        <source>Earlier messages about files, not shown here: %1.</source>
        <translation>Mensagens anteriores sobre arquivos, não mostradas aqui: %1.</translation>
    </message>
</context>
<context>
    <name>instar::ui::ViewPane</name>
    <message>
        <source>Show all plots</source>
        <translation>Todos os gráficos</translation>
    </message>
    <message>
        <source>Cancelled: what is shown is out of date.</source>
        <translation>Cancelado: o que se vê está desatualizado.</translation>
    </message>
    <message>
        <source>Reset axes</source>
        <translation>Redefinir eixos</translation>
    </message>
</context>
<context>
    <name>instar::ui::Worker</name>
    <message>
        <source>Instar could not compute this (%1).</source>
        <translation>O Instar não conseguiu calcular isto (%1).</translation>
    </message>
</context>
<context>
    <name>instar::ui::WriteQueue</name>
    <message>
        <source>%1 was not saved, because you cancelled it.</source>
        <translation>%1 não foi salvo, porque você cancelou.</translation>
    </message>
    <message>
        <source>%1 was not saved. %2</source>
        <translation>%1 não foi salvo. %2</translation>
    </message>
    <message>
        <source>%1 was not saved, because Instar could not make it (%2).</source>
        <translation>%1 não foi salvo, porque o Instar não conseguiu gerá-lo (%2).</translation>
    </message>
</context>
</TS>
