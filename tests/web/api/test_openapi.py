"""The OpenAPI document is true: schemathesis sends each operation what the document allows, and what it does not."""

import os
import re

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, settings
from precast.web.api import all_areas
from schemathesis import GenerationMode
from schemathesis.checks import CHECKS, load_all_checks

EXAMPLES = int(os.environ.get("API_EXAMPLES", 3))
CHECKED = [
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_schema_conformance",
]
# What is in the demo, so that requests get past "there is no such record".
KNOWN = {"serial": "GAL-0001", "serials": ["GAL-0001"], "stage": "mould"}
# They take seconds each, and are tried with the tests of their areas.
SLOW = re.compile(r"^(print_|propose_|download_export|verify_record)")


@pytest.fixture
def schema(app):
    load_all_checks()
    return schemathesis.openapi.from_wsgi("/api/v1/openapi.json", app)


def test_the_document_is_valid_and_describes_every_operation(schema):
    schema.validate()
    operations = [each for path in schema.raw_schema["paths"].values() for each in path.values()]
    assert len({each["operationId"] for each in operations}) == len(operations)
    assert [name for name in schema.raw_schema["components"]["schemas"] if "__" in name] == [], "two share a name"
    assert [each["operationId"] for each in operations if not (each["summary"] and each["x-roles"])] == []


@pytest.mark.demo
@pytest.mark.parametrize("area", [area.title for area in all_areas()])
def test_no_request_breaks_the_server_or_the_document(schema, api, area):
    checks = CHECKS.get_by_names(CHECKED)
    operations = [result.ok() for result in schema.include(tag=area).get_all_operations()]
    assert operations
    for operation in operations:
        if not SLOW.match(operation.definition.raw["operationId"]):
            for mode in GenerationMode:
                try_out(operation, mode, api.headers, checks)


def try_out(operation, mode, headers, checks):
    @settings(max_examples=EXAMPLES, phases=[Phase.generate], suppress_health_check=list(HealthCheck))
    @given(operation.as_strategy(generation_mode=mode))
    def attempt(case):
        if mode is GenerationMode.POSITIVE:
            for part in (case.path_parameters, case.query, case.body):
                for key in list(part) if isinstance(part, dict) else ():
                    if key in KNOWN or (key.endswith("_id") and key not in ("user_id", "token_id")):
                        part[key] = KNOWN.get(key, 1)
        case.call_and_validate(headers=headers, checks=checks)

    attempt()
