"""Fixtures for a real browser on a real server."""

import os
import shutil
import threading

import pytest
from werkzeug.serving import make_server

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
DESKTOP = {"viewport": {"width": 1366, "height": 850}}
PHONE = {"viewport": {"width": 390, "height": 800}, "is_mobile": True, "has_touch": True}


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import expect, sync_playwright

    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("there is no Chromium on the PATH")
    expect.set_options(timeout=20_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture
def server(app):
    """The address of the application, with its CSRF protection on."""
    app.config.update(WTF_CSRF_ENABLED=True, PROPAGATE_EXCEPTIONS=False)
    running = make_server("127.0.0.1", 0, app, threaded=True)
    threading.Thread(target=running.serve_forever, args=[0.02], daemon=True).start()
    yield f"http://127.0.0.1:{running.server_port}"
    running.shutdown()
    running.server_close()


@pytest.fixture
def page_of(browser, server, account):
    """page_of("site", phone=True) is a tab signed in as that role. A script's error fails the test."""
    contexts, errors = [], []

    def sign_in(role, phone=False, locale="en"):
        name, password = account(role)
        contexts.append(browser.new_context(base_url=server, locale=locale, **(PHONE if phone else DESKTOP)))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.goto("/sign-in")
        page.fill("[name=name]", name)
        page.fill("[name=password]", password)
        page.click("main button")
        page.wait_for_url(f"{server}/")
        return page

    yield sign_in
    for context in contexts:
        context.close()
    assert errors == []
