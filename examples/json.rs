//! Pretty-prints a `serde_json::Value`, a type that neither this program nor stylish owns.

use serde_json::{Value, json};
use stylish::render::{Map, Scalar, Sequence, Text};
use stylish::{Color, Formatter, Render, StyleDiff};

/// The options, and through `Render` the way to show a `Value` with them.
struct Json {
    indent: &'static str,
}

/// Shows a string with JSON's escapes, which are not Rust's.
struct Quoted(Color);

impl Render<String> for Quoted {
    fn render(&self, text: &String, f: &mut Formatter<'_>) -> stylish::Result {
        let renderer = Text::monochrome().verbatim().style(StyleDiff::new().fg(self.0));
        renderer.render(&Value::from(text.as_str()).to_string(), f)
    }
}

impl Render<Value> for Json {
    fn render(&self, value: &Value, f: &mut Formatter<'_>) -> stylish::Result {
        match value {
            Value::Null | Value::Bool(_) => stylish::write!(f, "{value:(fg=magenta)}"),
            Value::Number(number) => Scalar::colored().render(number, f),
            Value::String(text) => Quoted(Color::Green).render(text, f),
            Value::Array(items) => Sequence::colored(self).indent(self.indent).render(items, f),
            Value::Object(fields) => {
                Map::colored(Quoted(Color::Blue), self).indent(self.indent).render(fields, f)
            }
        }
    }
}

fn main() {
    let value = json!({
        "name": "orchard <core>",
        "stable": true,
        "ports": [80, 8080],
        "limits": { "memory": 0.5, "cpu": null, "labels": [] },
    });
    stylish::println!("{:s}", Json { indent: "  " }.bind(&value));
}
