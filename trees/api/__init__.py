from ninja import Router

from trees.api import plantings, species, tools

router = Router()
router.add_router("", species.router)
router.add_router("", tools.router)
router.add_router("", plantings.router)
