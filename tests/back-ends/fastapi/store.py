"""One order in memory. FastAPI has no storage of its own."""
import itertools
import json
from pathlib import Path

order = json.loads(Path("order.json").read_text())
new_ids = itertools.count(14)


def keep(upload):
    path = Path("scans", Path(upload.filename).name)
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(upload.file.read())
    return str(path)


def update(_id, changes):
    order["address"].update(changes.pop("address", {}))
    order.update(changes)
    for line in order["lines"]:
        line["id"] = line.get("id") or next(new_ids)
    return order
