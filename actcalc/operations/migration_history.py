"""Tables as a given set of migrations left them, whether or not those have been squashed since."""

from collections.abc import Iterable
from typing import Any

from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

Migration = tuple[str, str]


class History:
    """Goes by the original migrations, as a backup may be from halfway through a squashed one."""

    def __init__(self) -> None:
        self.loader = loader = MigrationLoader(connection, replace_migrations=False)
        self.known = set(loader.disk_migrations)
        for key, squashed in loader.replacements.items():
            self.known.update(squashed.replaces)
            if loader.disk_migrations.keys() >= set(squashed.replaces):
                loader.graph.remove_replacement_node(key, squashed.replaces)
            else:  # A library has deleted its originals.
                loader.graph.remove_replaced_nodes(key, squashed.replaces)

    @property
    def applied(self) -> set[Migration]:
        return set(self.loader.applied_migrations)

    def steps(self, migrations: Iterable[Migration]) -> set[Migration]:
        """The same work under the names that are run here, so that two sets can be compared."""
        done = set(migrations)
        done |= {key for key, m in self.loader.replacements.items() if done >= set(m.replaces)}
        return done.intersection(self.loader.graph.nodes)

    def models(self, migrations: Iterable[Migration]) -> dict[str, Any]:
        """By the name of their table."""
        state = self.loader.project_state(self._last_of_each_app(migrations))
        models = state.apps.get_models(include_auto_created=True)
        return {model._meta.db_table: model for model in models if not model._meta.proxy}

    def migrate_to(self, migrations: Iterable[Migration]) -> None:
        executor = MigrationExecutor(connection)
        executor.loader = self.loader
        executor.migrate(self._last_of_each_app(migrations))

    def _last_of_each_app(self, migrations: Iterable[Migration]) -> list[Migration]:
        return list(dict(sorted(self.steps(migrations))).items())
