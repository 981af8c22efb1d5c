from actcalc.method.land import land_rings


def test_the_land_is_closed_rings_of_longitude_then_latitude():
    rings = land_rings()
    points = [point for ring in rings for point in ring]

    assert all(ring[0] == ring[-1] for ring in rings)
    assert max(longitude for longitude, _ in points) > 180  # Chukotka
    assert -56 < min(latitude for _, latitude in points) < -55  # Cape Horn
