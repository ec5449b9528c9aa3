{% set name = "crisol" %}
{% set version = load_file_regex(load_file="../pom.xml", regex_pattern="<revision>(.+)</revision>", from_recipe_dir=True).group(1) %}

package:
  name: {{ name }}
  version: {{ version }}

# For Bioconda, this becomes the url and sha256 of a release; see docs/conda.md.
source:
  path: ..

build:
  number: 0
  noarch: generic
  run_exports:
    - {{ pin_subpackage(name, max_pin="x.x") }}

requirements:
  build:
    - maven
    - openjdk >=17
  run:
    - openjdk >=17

test:
  source_files:
    - test-data/globins.fasta
  commands:
    - crisol --version | grep -Fx "crisol {{ version }}"
    - crisol align test-data/globins.fasta -o aligned.fasta
    - crisol compare aligned.fasta --reference aligned.fasta | grep -F "1.0000"
    - crisol -Xmx64m -XX:+PrintFlagsFinal --version 2>&1 | grep -E " MaxHeapSize += 67108864 "
    - JAVA_OPTS="-Xmx32m -XX:+PrintFlagsFinal" crisol --version 2>&1 | grep -E " MaxHeapSize += 33554432 "

about:
  license: MIT
  license_family: MIT
  license_file: LICENSE
  summary: Align protein, DNA and RNA sequences, and judge the result
  description: |
    Crisol is a sequence-alignment toolkit for Galaxy and the command line: multiple and pairwise
    alignment, scores, comparison with a reference, motif discovery and format conversion.
