# Read with: planemo --config planemo.yml ...
default_engine: external_galaxy
default_galaxy_url: http://127.0.0.1:8080
default_fail_level: warn
default_test_output: null
default_test_output_json: null
