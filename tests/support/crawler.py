"""Follows the links of the pages, as far as one address for each view and set of query keys."""

from collections import namedtuple
from html.parser import HTMLParser
from urllib.parse import parse_qs, urljoin, urlsplit

Visit = namedtuple("Visit", "url linked_from endpoint response")


class Outline(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.links, self.actions = [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "a" and given.get("href", "#")[0] != "#":
            self.links.append(given["href"])
        if tag == "form" and given.get("method") == "post":
            self.actions.append(given["action"])


def endpoint_of(app, url, method="GET"):
    return app.url_map.bind("").match(urlsplit(url).path, method)[0]


def crawl(client, skip=lambda url: False):
    seen, waiting = {("home.show",), ("account.speak",), ("account.speak", "next")}, [("/", None)]
    while waiting:
        url, linked_from = waiting.pop()
        response = client.get(url, follow_redirects=True)
        yield Visit(url, linked_from, endpoint_of(client.application, url), response)
        for link in Outline(response.text).links if response.mimetype == "text/html" else ():
            target = urljoin(url, link).partition("#")[0]
            kind = endpoint_of(client.application, target), *sorted(parse_qs(urlsplit(target).query))
            if kind not in seen and not skip(target):
                seen.add(kind)
                waiting.append((target, url))
