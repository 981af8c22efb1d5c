from ninja import Router

from emissions.api import factors, footprints

router = Router()
router.add_router("", footprints.router)
router.add_router("", factors.router)
