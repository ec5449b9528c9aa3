<?xml version="1.0"?>
<!DOCTYPE macsim SYSTEM "macsim.dtd">
<macsim>
<alignment>
<sequence seq-type="DNA">
<seq-name>alpha</seq-name>
<seq-data>ACGTACGTAC--GTTAGCATGCAA
</seq-data></sequence>
<sequence seq-type="DNA">
<seq-name>beta</seq-name>
<seq-data>ACGTTCGTACGGGTTAGC--GCAA
</seq-data></sequence>
<sequence seq-type="DNA">
<seq-name>gamma</seq-name>
<seq-data>AC-TACGTACGGGTAAGCATGCAT
</seq-data></sequence>
<column-score>
<colsco-name>coreblock</colsco-name>
<colsco-data>
-1 0 0 1 1 1 1 1 1 1 0 0 0 0 0 0 0 0 0 0 0 0 0 0</colsco-data>
</column-score>
</alignment>
</macsim>
