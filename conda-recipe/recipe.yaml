{
  "package": {
    "name": "crisol",
    "version": "0.1.0"
  },
  "source": {
    "path": ".."
  },
  "build": {
    "number": 0,
    "noarch": "generic"
  },
  "requirements": {
    "build": [
      "maven",
      "openjdk >=17"
    ],
    "run": [
      "openjdk >=17"
    ],
    "run_exports": [
      "${{ pin_subpackage('crisol', upper_bound='x.x') }}"
    ]
  },
  "about": {
    "license": "MIT",
    "license_family": "MIT",
    "license_file": "LICENSE",
    "summary": "Align protein, DNA and RNA sequences, and judge the result",
    "description": "Crisol is a sequence-alignment toolkit for Galaxy and the command line: multiple and pairwise\nalignment, scores, comparison with a reference, motif discovery and format conversion."
  },
  "tests": [
    {
      "script": [
        "crisol --version | grep -Fx \"crisol 0.1.0\"",
        "crisol align test-data/globins.fasta -o aligned.fasta",
        "crisol compare aligned.fasta --reference aligned.fasta | grep -F \"1.0000\"",
        "crisol -Xmx64m -XX:+PrintFlagsFinal --version 2>&1 | grep -E \" MaxHeapSize += 67108864 \"",
        "JAVA_OPTS=\"-Xmx32m -XX:+PrintFlagsFinal\" crisol --version 2>&1 | grep -E \" MaxHeapSize += 33554432 \""
      ],
      "files": {
        "source": [
          "test-data/globins.fasta"
        ]
      }
    }
  ]
}