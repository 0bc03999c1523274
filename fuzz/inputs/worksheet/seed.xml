<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="inlineStr"><is><t>SLOC</t></is></c><c r="C1" t="str"><v>REVL</v></c><c r="D1" t="str"><v>Start date</v></c></row>
<row r="2"><c r="A2" t="inlineStr"><is><t>Core</t></is></c><c r="B2"><f>2*500</f><v>1000</v></c><c r="C2" s="2"><v>0.1</v></c><c r="D2" s="1"><v>46388</v></c></row>
