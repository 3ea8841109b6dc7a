"""Prints the OpenAPI document of the shop's Django project, as drf-spectacular writes it with its default settings."""
import os
import sys
from pathlib import Path

import django
from django.core.management import call_command

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "examples/shop/backend"))
os.environ.update(DJANGO_SETTINGS_MODULE="settings", SHOP_DATABASE=":memory:", SHOP_PAGER="PageNumberPagination")

import settings

settings.INSTALLED_APPS.append("drf_spectacular")
settings.REST_FRAMEWORK["DEFAULT_SCHEMA_CLASS"] = "drf_spectacular.openapi.AutoSchema"
settings.SPECTACULAR_SETTINGS = {"DISABLE_ERRORS_AND_WARNINGS": True}
django.setup()
call_command("spectacular")
