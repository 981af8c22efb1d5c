from ninja import Router

from emissions.api import factors, footprints, fuels, journeys

router = Router()
router.add_router("", footprints.router)
router.add_router("", journeys.router)
router.add_router("", factors.router)
router.add_router("", fuels.router)
