import io
from datetime import timedelta

from django.core.management import call_command
from django.utils import timezone

from emissions.models import Draft
from tests.examples import begin_event, begin_year


def purge_after(days):
    Draft.objects.update(updated=timezone.now() - timedelta(days, minutes=1))
    call_command("purge", stdout=io.StringIO())
    return sorted(Draft.objects.values_list("kind", flat=True))


def test_drafts_go_when_users_were_told_and_results_stay(visitor):
    assert "kept for 7 days" in begin_year(visitor).text
    assert "kept for 400 days" in begin_event(visitor).text
    result = visitor.press("See the trees").url
    assert "400 days after the last change" in visitor.follow("Privacy").text
    assert purge_after(6) == ["event", "individual"]
    assert purge_after(399) == ["event"]
    assert purge_after(400) == []
    assert "Forest Week" in visitor.open(result).press("Revise").text
