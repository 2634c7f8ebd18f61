"""The application around the manual's router."""
import sys

import uvicorn
from fastapi import FastAPI

import store
from orders import router

app = FastAPI()
app.include_router(router)
app.get("/orders/1")(lambda: store.order)
uvicorn.run(app, host="127.0.0.1", port=int(sys.argv[1]))
