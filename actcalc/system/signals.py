from django.dispatch import Signal

worker_started = Signal()
"""Sent in each server worker, for an app to begin work in the background."""

sweeping = Signal()
"""Sent every few minutes. A receiver deletes what has expired, and answers how much that was."""
