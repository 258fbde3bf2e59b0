<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-zuglauf">
    <comment>Zuglauf project</comment>
    <comment xml:lang="de">Zuglauf-Projekt</comment>
    <icon name="zuglauf"/>
    <glob pattern="*.zuglauf"/>
    <magic priority="60">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="Zugl"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
