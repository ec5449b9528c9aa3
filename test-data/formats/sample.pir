>DL;alpha
made-up gene
ACGTACGTAC--GTTAGCATGCAA*
>DL;beta
made-up gene
ACGTTCGTACGGGTTAGC--GCAA*
>DL;gamma
made-up gene
AC-TACGTACGGGTAAGCATGCAT*
