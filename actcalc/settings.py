"""Settings, all from the environment. docs/deployment.md lists them."""

import django_stubs_ext

from actcalc.i18n import catalogues
from actcalc.system import environment, folders

django_stubs_ext.monkeypatch()  # Lets classes such as ModelAdmin take a type argument.
environment.refuse_misspellings()

SITE_URL = environment.site_url()
IS_HTTPS = SITE_URL.startswith("https://")
PROXIES = environment.proxies(IS_HTTPS)
RATE_LIMITS = environment.switch("ACTCALC_RATE_LIMITS", True)
DATA_DIR = folders.data_folder()
SECRET_KEY = environment.secret_key(IS_HTTPS) or folders.secret_key(DATA_DIR)
DEBUG = environment.debug(IS_HTTPS)

ALLOWED_HOSTS = environment.allowed_hosts(SITE_URL)
CSRF_TRUSTED_ORIGINS = [SITE_URL] if SITE_URL else []
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = IS_HTTPS
SECURE_SSL_REDIRECT = SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = IS_HTTPS
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if IS_HTTPS else 0  # The least that may be preloaded.
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if PROXIES else None
SECURE_REDIRECT_EXEMPT = ["^healthz$", "^readyz$"]

OWN_APPS = ["actcalc", "trees", "emissions"]
INSTALLED_APPS = [
    *OWN_APPS,
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "crispy_forms",
    "django_htmx",
    "ninja",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.middleware.gzip.GZipMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "actcalc.middleware.SiteMiddleware",
    "axes.middleware.AxesMiddleware",
]

# What the planting record needs of `emissions`, which `trees` may not import.
OWN_RESULT_OF_PLEDGE = "emissions.wizard.devices.own_result_of"
TOWNS_NEAR = "emissions.places.nearby.towns_near"

ROOT_URLCONF = "actcalc.urls"
WSGI_APPLICATION = "actcalc.wsgi.application"

DATABASES = {"default": environment.database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
FIXTURE_DIRS = [folders.ASSETS / "fixtures"]

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [folders.ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "actcalc.reference.branding.in_context",
            ],
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "crispy_forms.templatetags.crispy_forms_filters",
                "actcalc.templatetags.components",
                "actcalc.templatetags.figures",
                "actcalc.templatetags.fragments",
            ],
        },
    }
]
CRISPY_ALLOWED_TEMPLATE_PACKS = ["components"]
CRISPY_TEMPLATE_PACK = "components"
MESSAGE_STORAGE = "django.contrib.messages.storage.cookie.CookieStorage"

STATIC_URL = "/static/"
STATIC_ROOT = DATA_DIR / "static"
STATICFILES_DIRS = [folders.ASSETS / "static"]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.InMemoryStorage"},
    "staticfiles": {"BACKEND": "actcalc.system.static_files.HashedStorage"},
}

LANGUAGE_CODE = "en"
LANGUAGES = [(code, catalogues.own_name(code)) for code in ("en", *catalogues.by_language())]
LOCALE_PATHS = [catalogues.compiled_folder(DATA_DIR)]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
TIME_ZONE = environment.time_zone()

AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = 0.25  # Hours.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_CLIENT_IP_CALLABLE = "actcalc.system.rate_limits.client_address"
AXES_LOCKOUT_CALLABLE = "actcalc.views.errors.locked_out"
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_ENABLE_ADMIN = AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
CSRF_COOKIE_HTTPONLY = True
CSRF_FAILURE_VIEW = "actcalc.views.errors.stale_form"
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000
DATA_UPLOAD_MAX_NUMBER_FILES = 3
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "data:"],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "filters": {"hide_links": {"()": "actcalc.system.logs.HideLinks"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "filters": ["hide_links"]}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"django": {"handlers": [], "level": "ERROR"}},
}
