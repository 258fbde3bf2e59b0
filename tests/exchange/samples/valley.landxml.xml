<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2">
  <Units><Metric linearUnit="meter"/></Units>
  <Alignments>
    <Alignment name="Siding" length="300" staStart="0">
      <CoordGeom><Line length="300"/></CoordGeom>
    </Alignment>
    <Alignment name="Mühltal" length="2000" staStart="-100">
      <CoordGeom>
        <Line length="500"/>
        <Spiral length="100" rot="ccw" radiusStart="INF" radiusEnd="400" spiType="clothoid"/>
        <Curve length="300" rot="ccw" radius="400"/>
        <Line><Start>0 0</Start><End>660 880</End></Line>
      </CoordGeom>
      <StaEquation staInternal="1400" staBack="1400" staAhead="5000"/>
      <Profile>
        <ProfSurf name="Ground"><PntList2D>-100 99 900 112.5 1900 104</PntList2D></ProfSurf>
        <ProfAlign name="Rail">
          <PVI>-100 100</PVI>
          <ParaCurve length="60">900 110</ParaCurve>
          <PVI>1900 105</PVI>
        </ProfAlign>
      </Profile>
    </Alignment>
  </Alignments>
</LandXML>
