//! How URLs are written, and which ones a page finds in text.

use stylish::Style;
use stylish::html::{Page, format};
use stylish::io::Write;

use crate::oracle::assert_page_shows;
use crate::page::{between, finished, page_of};

fn links(html: &str) -> Vec<&str> {
    let mut links = between(html, "<a href=\"", "\"");
    links.retain(|link| !link.starts_with('#'));
    links
}

#[test]
fn what_may_not_stand_in_a_url_is_encoded() {
    for (url, href) in [
        ("https://x/a b?c={d}|^`<>", "https://x/a%20b?c=%7Bd%7D%7C%5E%60%3C%3E"),
        ("https://x/100%/%20%2", "https://x/100%25/%20%252"),
        ("https://[::1]:8/a[0]#b#c", "https://[::1]:8/a%5B0%5D#b%23c"),
        (r"https://x\a\b?c\d", "https://x/a/b?c%5Cd"),
        ("https://u:p@bücher.example/é\u{a0}", "https://u:p@bücher.example/é%C2%A0"),
    ] {
        assert_eq!(links(&format!("{:(link=url$)}", "x")), [href]);
    }
    for url in ["https://", "https://a b/", "https://{host}/", "https://x:port/", "https://[x]/"] {
        assert_eq!(format!("{:(link=url$)}", "x"), "x", "{url}");
    }
}

#[test]
fn bare_urls_are_links_without_the_punctuation_around_them() {
    let cases: &[(&str, &[&str])] = &[
        ("see https://x.org/a.", &["https://x.org/a"]),
        ("(http://x.org/a), HTTPS://y.org?!", &["http://x.org/a", "HTTPS://y.org"]),
        ("(https://x.org/Rust_(language)).", &["https://x.org/Rust_(language)"]),
        ("[a](https://x.org/a)[b](https://x.org/b)", &["https://x.org/a", "https://x.org/b"]),
        (
            "<https://x.org> 'https://y.org/': \"https://z.org\"",
            &["https://x.org", "https://y.org/", "https://z.org"],
        ),
        ("url=https://x.org/?a=1&b=https://y.org", &["https://x.org/?a=1&amp;b=https://y.org"]),
        (
            "git+https://x.org/a.git#b│ http://[::1]:80/",
            &["https://x.org/a.git#b", "http://[::1]:80/"],
        ),
        ("見てhttps://x.org/日本。次", &["https://x.org/日本"]),
        ("https://x.org/a\u{202e}b", &["https://x.org/a"]),
        ("https:// https://. xhttp://x.org ftp://x.org javascript://x", &[]),
        ("https://x.org/lo… https://x.org/{id} http://$HOST/", &[]),
    ];
    for (text, expected) in cases {
        let html = page_of(text);
        assert_eq!(links(&html), *expected, "{text}");
        assert_page_shows(&html, text);
    }
    assert_eq!(format!("{}", "https://x.org/"), "https://x.org/");
}

#[test]
fn a_bare_url_keeps_its_styles_and_yields_to_a_link() {
    let mut page = Page::new(Vec::new());
    let url = "https://y.org/";
    stylish::writeln!(page, "https://{:(bold)}/a https://x.org/{:(link=url$)}", "x.org", "b")
        .unwrap();
    let html = finished(page);
    assert_eq!(links(&html), ["https://x.org/a", url]);
    assert!(html.contains(r#"">https://<span class="s-bold">x.org</span>/a</a> "#));
}

#[test]
fn half_of_a_url_is_no_link() {
    let mut page = Page::new(Vec::new());
    page.write_all(b"https://x.org/a https://x.org/b", Style::new()).unwrap();
    page.flush().unwrap();
    page.write_all(b"c\n", Style::new()).unwrap();
    assert_eq!(links(&finished(page)), ["https://x.org/a"]);

    let text = "https://x.org/whole ".repeat(2000);
    let html = page_of(&text);
    assert_page_shows(&html, &text);
    assert!(links(&html).len() > 1990 && links(&html).iter().all(|link| link.ends_with("whole")));
}
