<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-nines">
    <comment>Nines project</comment>
    <comment xml:lang="it">Progetto Nines</comment>
    <sub-class-of type="application/zip"/>
    <icon name="nines"/>
    <glob pattern="*.nines"/>
  </mime-type>
  <mime-type type="application/x-nines+json">
    <comment>Nines project as text</comment>
    <comment xml:lang="it">Progetto Nines in formato testo</comment>
    <sub-class-of type="application/json"/>
    <icon name="nines"/>
    <glob pattern="*.nines.json" weight="60"/>
  </mime-type>
</mime-info>
