<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.instar.instar</id>
  <name>Instar</name>
  <summary>Population models for teaching</summary>
  <summary xml:lang="fr">Modèles de population pour l’enseignement</summary>
  <summary xml:lang="pt">Modelos populacionais para o ensino</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Edit a Leslie or stage matrix, or type differential equations. Drag a slider, and counts, proportions and
      growth rate respond at once. Compare scenarios, step through a lesson on the projector, and export any plot
      for a slide.
    </p>
    <p xml:lang="fr">
      Modifiez une matrice de Leslie ou une matrice par stades, ou saisissez des équations différentielles. Déplacez un
      curseur : les effectifs, les proportions et le taux de croissance réagissent aussitôt. Comparez des scénarios,
      déroulez une leçon au vidéoprojecteur et exportez n’importe quel graphique pour une diapositive.
    </p>
    <p xml:lang="pt">
      Edite uma matriz de Leslie ou de estágios, ou digite equações diferenciais. Arraste um controle deslizante, e as
      abundâncias, as proporções e a taxa de crescimento respondem na hora. Compare cenários, percorra uma aula no
      projetor e exporte qualquer gráfico para um slide.
    </p>
  </description>
  <launchable type="desktop-id">instar.desktop</launchable>
  <provides>
    <binary>instar</binary>
    <mediatype>application/x-instar</mediatype>
  </provides>
  <languages>
    <lang>fr</lang>
    <lang>pt</lang>
  </languages>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.2.0" date="2027-01-02"/>
    <release version="1.1.0" date="2026-12-21"/>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
