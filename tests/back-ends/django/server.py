"""The project around the manual's serializers."""
import json
import sys

import django
from django.conf import settings
from django.core.management import call_command
from django.urls import path

settings.configure(
    ALLOWED_HOSTS=["127.0.0.1"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "shop.db"}},
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    INSTALLED_APPS=["shop"],
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "UNAUTHENTICATED_USER": None,
        "UPLOADED_FILES_USE_URL": False,
    },
    ROOT_URLCONF=__name__,
    SECRET_KEY="for a test",
)
django.setup()

from rest_framework.generics import RetrieveUpdateAPIView
from shop.models import Address, Order
from shop.serializers import OrderSerializer

call_command("migrate", run_syncdb=True)
with open("order.json") as file:
    seed = json.load(file)
lines = seed.pop("lines")
order = Order.objects.create(**{**seed, "address": Address.objects.create(**seed["address"])})
for line in lines:
    order.lines.create(**line)

view = RetrieveUpdateAPIView.as_view(queryset=Order.objects.all(), serializer_class=OrderSerializer)
urlpatterns = [path("orders/<int:pk>", view)]
call_command("runserver", f"127.0.0.1:{sys.argv[1]}", use_reloader=False)
