//! What the tests ask of any browser.

use serde_json::Value;

pub(crate) const HELPERS: &str = include_str!("helpers.js");

#[derive(Clone, Copy)]
pub(crate) enum Key {
    Tab,
    Enter,
    Space,
}

pub(crate) trait Browser {
    /// Loads `html` from a file, at `fragment`, for a reader who prefers the colour `scheme`.
    fn open(&mut self, html: &[u8], fragment: &str, scheme: &str);

    /// The value of a script, which the page's own policy does not apply to.
    fn evaluate(&mut self, script: &str) -> Value;

    fn click_at(&mut self, x: i64, y: i64);

    fn send_key(&mut self, key: Key);

    /// Clicks the middle of the element that `selector` finds.
    fn click(&mut self, selector: &str) {
        let point = self.evaluate(&format!("middleOf({selector:?}).map(Math.round)"));
        self.click_at(point[0].as_i64().unwrap(), point[1].as_i64().unwrap());
        self.evaluate("painted()");
    }

    fn press(&mut self, key: Key) {
        self.send_key(key);
        self.evaluate("painted()");
    }
}
