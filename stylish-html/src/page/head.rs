//! Everything that comes before the first line.

use core::fmt::{Display, Formatter, Result};

use stylish_core::{Color, Style};

use crate::escape::shown;
use crate::options::Options;
use crate::{Palette, StyleSheet, Styling};

/// Nothing may run, load or be sent. Styles are let in because RGB colours need attributes.
const POLICY: &str =
    "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

pub(super) struct Head<'a> {
    pub(super) title: Option<&'a str>,
    pub(super) options: &'a Options,
}

impl Display for Head<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let theme = self.options.theme.unwrap_or_default();
        writeln!(f, "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">")?;
        writeln!(f, r#"<meta http-equiv="Content-Security-Policy" content="{POLICY}">"#)?;
        writeln!(f, r#"<meta name="referrer" content="no-referrer">"#)?;
        writeln!(f, r#"<meta name="viewport" content="width=device-width, initial-scale=1">"#)?;
        writeln!(f, r#"<meta name="color-scheme" content="{}">"#, theme.color_scheme())?;

        let title = self.title.filter(|title| !title.trim().is_empty()).unwrap_or("Log");
        f.write_str("<title>")?;
        title.chars().try_for_each(|c| f.write_str(shown(c).as_str()))?;
        f.write_str("</title>\n<style>\n")?;
        theme.write_rules(f, write_variables)?;
        f.write_str(include_str!("page.css"))?;
        if self.options.styling == Styling::Classes {
            StyleSheet::new(theme).fmt(f)?;
        }
        // A parser drops one line feed after `<pre>`.
        f.write_str("</style>\n</head>\n<body><pre class=\"stylish\">\n")
    }
}

/// The colours that `page.css` uses.
#[inline]
fn write_variables(f: &mut Formatter<'_>, palette: &Palette) -> Result {
    let (text, page) = (palette.ink(&Style::new()), palette.background);
    let variables = [
        ("text", text),
        ("page", page),
        ("margin", page.mix(text, 4)),
        ("rule", page.mix(text, 13)),
        ("quiet", palette.ink(&Style::new().faint())),
        ("accent", palette.ink(&Style::new().fg(Color::Blue))),
        ("marked", page.mix(palette.fill(&Style::new().bg(Color::Blue)), 8)),
    ];
    f.write_str(":root{")?;
    variables.iter().try_for_each(|(name, color)| write!(f, "--{name}:{color};"))?;
    f.write_str("}\n")
}
