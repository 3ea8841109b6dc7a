"""
Members on FastAPI and books on Django REST Framework, each with the OpenAPI document that its framework writes. One
process serves both, and the library, until its standard input ends.
"""
import socket
import sys
import threading
from datetime import date, datetime, time
from enum import Enum
from pathlib import Path
from typing import Dict, List, Literal, Optional, Union

import django
import uvicorn
from django.conf import settings
from fastapi import FastAPI
from fastapi.middleware.wsgi import WSGIMiddleware
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel, Field, validator

settings.configure(
    ROOT_URLCONF=__name__,
    ALLOWED_HOSTS=["127.0.0.1"],
    INSTALLED_APPS=["django.contrib.contenttypes", "django.contrib.auth", "rest_framework"],
    REST_FRAMEWORK={"DEFAULT_AUTHENTICATION_CLASSES": []},
    USE_TZ=True,
    TIME_ZONE="UTC",
)
django.setup()

from django.core.wsgi import get_wsgi_application
from django.urls import path
from rest_framework import generics, renderers, serializers
from rest_framework.schemas import get_schema_view

app = FastAPI()


class Level(str, Enum):
    basic = "basic"
    gold = "gold"


class Card(BaseModel):
    method: Literal["card"]
    number: str = Field(regex=r"^\d{4}$")


class Transfer(BaseModel):
    method: Literal["transfer"]
    iban: str
    monthly: bool


class Address(BaseModel):
    city: str
    floor: Optional[int] = None


class Member(BaseModel):
    name: str = Field(min_length=2)
    level: Level = Level.basic
    visits: int = Field(0, ge=0)
    born: Optional[date] = None
    seen: Optional[datetime] = None
    wakes: Optional[time] = None
    home: Optional[Address] = None
    payment: Union[Card, Transfer] = Field(discriminator="method")
    scores: Dict[str, float] = {}
    sponsor: Optional["Member"] = None

    @validator("name")
    def is_free(cls, name):
        if name == "root":
            raise ValueError("That name is taken.")
        return name


members = {
    1: Member(
        name="Ada",
        seen=datetime(2024, 3, 4, 10, 0, 0, 123456),
        wakes=time(6, 30, 15, 250000),
        payment=Card(method="card", number="1234"),
        scores={"a.b": 1.5},
    )
}


@app.post("/members")
def create_member(member: Member):
    return write_member(len(members) + 1, member)


@app.get("/members/{id}")
def read_member(id: int):
    return members[id]


@app.put("/members/{id}")
def write_member(id: int, member: Member):
    members[id] = member
    return member


class ChapterSerializer(serializers.Serializer):
    heading = serializers.CharField()
    pages = serializers.IntegerField(min_value=1)

    def validate_pages(self, pages):
        if pages == 13:
            raise serializers.ValidationError("Unlucky.")
        return pages


class BookSerializer(serializers.Serializer):
    id = serializers.IntegerField(read_only=True)
    title = serializers.CharField(max_length=80, help_text="As on the cover")
    slug = serializers.SlugField()
    site = serializers.URLField(required=False, allow_blank=True)
    contact = serializers.EmailField(required=False, allow_blank=True)
    price = serializers.DecimalField(max_digits=6, decimal_places=2)
    copies = serializers.IntegerField(allow_null=True, max_value=2**63 - 1)
    cover = serializers.ChoiceField(["soft", "hard"], allow_null=True, required=False)
    shelves = serializers.ListField(child=serializers.ChoiceField([1, 2, 3]), required=False)
    printed = serializers.DateTimeField(required=False)
    extra = serializers.JSONField(required=False)
    chapters = ChapterSerializer(many=True)
    code = serializers.CharField(write_only=True)

    def update(self, book, changes):
        book.update(changes)
        return book


book = {
    **{"id": 1, "title": "Notes", "slug": "notes", "site": "", "contact": "ada@example.org", "price": "12.50"},
    **{"copies": None, "cover": "soft", "shelves": [3, 1], "printed": "2024-03-04T10:00:00.123456Z", "extra": {"a": [1]}},
    "chapters": [{"heading": "One", "pages": 9}],
}


class BookView(generics.RetrieveUpdateAPIView):
    serializer_class = BookSerializer

    def get_object(self):
        return book


urlpatterns = [
    path("books/1/", BookView.as_view()),
    path("openapi.json", get_schema_view(title="Books", renderer_classes=[renderers.JSONOpenAPIRenderer])),
]

app.mount("/django", WSGIMiddleware(get_wsgi_application()))
app.mount("/guiraffe/dist", StaticFiles(directory=Path(__file__).parents[2] / "dist"))

listener = socket.create_server(("127.0.0.1", 0))
server = uvicorn.Server(uvicorn.Config(app, log_level="error"))
threading.Thread(target=server.run, args=([listener],), daemon=True).start()
print(f"http://127.0.0.1:{listener.getsockname()[1]}/")
sys.stdin.read()
