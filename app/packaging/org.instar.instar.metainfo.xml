<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.instar.instar</id>
  <name>Instar</name>
  <summary>Population models for teaching</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Edit a Leslie or stage matrix, or type differential equations. Drag a slider, and counts, proportions and
      growth rate respond at once. Compare scenarios, step through a lesson on the projector, and export any plot
      for a slide.
    </p>
  </description>
  <launchable type="desktop-id">instar.desktop</launchable>
  <provides>
    <binary>instar</binary>
    <mediatype>application/x-instar</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
