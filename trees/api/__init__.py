from ninja import Router

from trees.api import species

router = Router()
router.add_router("", species.router)
