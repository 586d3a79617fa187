<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.nines.Nines</id>
  <name>Nines</name>
  <summary>Draw and solve availability and reliability models</summary>
  <summary xml:lang="it">Disegna e risolve modelli di disponibilità e affidabilità</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Nines is an editor for availability and reliability studies. Draw Markov chains, stochastic reward nets, fault
      trees and block diagrams, nest them, and solve them exactly or by simulation.
    </p>
    <p>
      It fits rates to failure data, finds critical values and the cheapest redundancy, and writes the whole study as a
      report.
    </p>
  </description>
  <launchable type="desktop-id">nines.desktop</launchable>
  <provides>
    <binary>nines</binary>
    <mediatype>application/x-nines</mediatype>
    <mediatype>application/x-nines+json</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
