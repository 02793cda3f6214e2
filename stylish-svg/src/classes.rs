//! The classes that an image uses, and their style sheet.
//!
//! A class is named for its style, such as `fg-red-on-blue`, and never numbered. That way a change
//! in one row leaves the others as they were, and a diff says what changed. An RGB colour that no
//! theme alters has no class, since a gradient would need a rule for each cell.

use std::collections::{BTreeMap, HashMap};
use std::fmt::{Display, Formatter, Result, Write};

use stylish_core::{Color, Effects, Intensity, Style};
use stylish_html::{Palette, Rgb, Theme};

/// What a colour is used for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Role {
    Text,
    Background,
    Line,
}

/// An attribute of text other than its colour.
#[derive(Clone, Copy)]
struct Effect {
    class: &'static str,
    css: &'static str,
}

const BOLD: Effect = Effect { class: "bold", css: ".bold{font-weight:bold}" };
const SMALL: Effect = Effect { class: "small", css: ".small{font-size:11px}" };

/// As on a page, blinking text glows, and stops blinking within five seconds.
const EFFECTS: [(Effects, Effect); 6] = [
    (Effects::ITALIC, Effect { class: "italic", css: ".italic{font-style:italic}" }),
    (Effects::HIDDEN, Effect { class: "clear", css: ".clear{fill-opacity:0}" }),
    (Effects::SUPERSCRIPT, SMALL),
    (Effects::SUBSCRIPT, SMALL),
    (
        Effects::BLINK,
        Effect {
            class: "blink",
            css: ".blink{text-shadow:0 0 4px gray}@keyframes blink{50%{fill-opacity:.2}}\
                  @media (prefers-reduced-motion:no-preference){\
                  .blink{animation:blink 1s step-end 5}}",
        },
    ),
    (
        Effects::RAPID_BLINK,
        Effect {
            class: "rapid",
            css: ".rapid{text-shadow:0 0 3px gray,0 0 9px gray}\
                  @keyframes rapid{50%{fill-opacity:.2}}\
                  @media (prefers-reduced-motion:no-preference){\
                  .rapid{animation:rapid .4s step-end 12}}",
        },
    ),
];

/// A colour as it depends on the palette: a role, and as much of a style as matters to that.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Paint {
    role: Role,
    style: Style,
}

impl Paint {
    pub(crate) fn new(role: Role, full: Style) -> Self {
        let is_reversed = full.effects.contains(Effects::REVERSE);
        let mut style = Style::new();
        if is_reversed {
            style.effects = Effects::REVERSE;
        }
        if role != Role::Background || is_reversed {
            style.foreground = full.foreground;
        }
        if role != Role::Background || !is_reversed {
            style.background = full.background;
        }
        if role != Role::Background {
            style.intensity = Intensity::new(false, full.intensity.is_faint());
        }
        Self { role, style }
    }

    /// Whether this is the theme's own colour for its role.
    pub(crate) fn is_default(self) -> bool {
        self.style.is_plain()
    }

    /// Whether RGB colours alone decide what this fills with.
    fn is_exact(self) -> bool {
        let colors = [self.style.foreground, self.style.background];
        let is_rgb = |color: &Color| matches!(color, Color::Rgb(..));
        match self.role {
            Role::Text => colors.iter().all(is_rgb),
            Role::Background => colors.iter().any(is_rgb),
            Role::Line => false,
        }
    }

    fn class(self) -> String {
        let mut class = String::from(match self.role {
            Role::Text => "fg",
            Role::Background => "bg",
            Role::Line => "line",
        });
        for (link, color) in [("-", self.style.foreground), ("-on-", self.style.background)] {
            if color != Color::Default {
                class.extend([link, color.to_string().trim_start_matches('#')]);
            }
        }
        if self.style.intensity.is_faint() {
            class.push_str("-faint");
        }
        if self.style.effects.contains(Effects::REVERSE) {
            class.push_str("-reverse");
        }
        class
    }

    fn color(self, palette: &Palette) -> Rgb {
        match self.role {
            Role::Background => palette.background_color(self.style),
            Role::Text | Role::Line => palette.text_color(self.style),
        }
    }

    fn write_rule(self, out: &mut String, class: &str, color: Rgb) -> Result {
        match self.role {
            Role::Text | Role::Background => writeln!(out, ".{class}{{fill:{color}}}"),
            Role::Line => writeln!(out, ".{class}{{fill:none;stroke:{color}}}"),
        }
    }
}

/// The attribute that gives an element its [`Paint`].
#[derive(Clone, Copy)]
pub(crate) enum Attribute<'a> {
    Class(&'a str),
    Fill(Rgb),
}

impl Display for Attribute<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Class(class) => write!(f, r#"class="{class}""#),
            Self::Fill(color) => write!(f, r#"fill="{color}""#),
        }
    }
}

#[derive(Debug, Default)]
pub(crate) struct Classes {
    paints: HashMap<Paint, String>,
    /// The rule of each effect's class.
    effects: BTreeMap<&'static str, &'static str>,
}

impl Classes {
    pub(crate) fn attribute(&mut self, paint: Paint) -> Attribute<'_> {
        if paint.is_exact() {
            return Attribute::Fill(paint.color(&Palette::LIGHT));
        }
        Attribute::Class(self.paints.entry(paint).or_insert_with(|| paint.class()))
    }

    /// Writes the attributes that text in `style` needs, each after a blank.
    pub(crate) fn write_text_attributes(&mut self, out: &mut String, style: Style) -> Result {
        // Nothing else may apply to hidden text: a glow or a blink would show it.
        let is_hidden = style.effects.contains(Effects::HIDDEN);
        let style = if is_hidden { Style::new().hidden() } else { style };
        let mut has_class = false;
        let mut add = |out: &mut String, class: &str| {
            out.push_str(if std::mem::replace(&mut has_class, true) { " " } else { " class=\"" });
            out.push_str(class);
        };
        let paint = Paint::new(Role::Text, style);
        if !paint.is_default() {
            match self.attribute(paint) {
                Attribute::Class(class) => add(out, class),
                fill => write!(out, " {fill}")?,
            }
        }
        let effects = EFFECTS.iter().filter(|(flag, _)| style.effects.contains(*flag));
        let bold = style.intensity.is_bold().then_some(BOLD);
        for effect in bold.into_iter().chain(effects.map(|&(_, effect)| effect)) {
            self.effects.insert(effect.class, effect.css);
            add(out, effect.class);
        }
        out.write_str(if has_class { "\"" } else { "" })
    }

    /// Writes the rules, in an order that does not depend on where a class is first used.
    ///
    /// Colours are literal, since renderers outside browsers lack `var()` and `light-dark()`. They
    /// skip the media query, and so show the first palette.
    pub(crate) fn write_sheet(&self, out: &mut String, theme: &Theme) -> Result {
        let mut paints: Vec<_> = self.paints.iter().collect();
        paints.sort_unstable_by_key(|&(_, class)| class);
        let (usual, dark) = theme.palettes();
        for (paint, class) in &paints {
            paint.write_rule(out, class, paint.color(usual))?;
        }
        self.effects.values().try_for_each(|css| writeln!(out, "{css}"))?;
        let Some(dark) = dark else { return Ok(()) };
        out.push_str("@media (prefers-color-scheme:dark){\n");
        for (paint, class) in &paints {
            let color = paint.color(dark);
            if color != paint.color(usual) {
                paint.write_rule(out, class, color)?;
            }
        }
        out.write_str("}\n")
    }
}
