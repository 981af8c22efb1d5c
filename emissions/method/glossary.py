"""Every factor that a formula may ask for, gathered from the categories."""

from emissions.method.categories import TOPICS

BY_TOPIC = {topic: topic.facts.factors for topic in TOPICS}
GLOSSARY = {key: entry for entries in BY_TOPIC.values() for key, entry in entries.items()}
TOPIC_OF = {key: topic for topic, entries in BY_TOPIC.items() for key in entries}
