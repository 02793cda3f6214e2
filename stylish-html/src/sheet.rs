use core::fmt::{self, Display, Formatter};

use stylish_core::{Color, Style};

use crate::names::{CLASS_COLORS, EFFECTS, LINES, SHAPES};
use crate::theme::{Palette, Theme};

/// The CSS for the classes that [`Styling::Classes`](crate::Styling::Classes) writes.
///
/// The class `stylish`, for the element around the text, sets the theme's own two colours.
///
/// ```
/// use stylish::html::{StyleSheet, Styling, Theme};
///
/// let mut out = stylish::html(String::new()).styling(Styling::Classes);
/// stylish::write!(out, "{:(fg=red,bold)}", "error")?;
/// assert_eq!(out.finish()?, r#"<span class="s-red s-bold">error</span>"#);
///
/// let css = StyleSheet::new(Theme::DARK).to_string();
/// assert!(css.contains(".s-red{color:#ff7a85}"));
/// # Ok::<(), stylish::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct StyleSheet {
    theme: Theme,
}

impl StyleSheet {
    /// The rules for the colours of `theme`, and for every other attribute.
    pub const fn new(theme: Theme) -> Self {
        Self { theme }
    }
}

impl Display for StyleSheet {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, ".stylish{{color-scheme:{}}}", self.theme.color_scheme())?;
        self.theme.write_rules(f, write_colors)?;
        write_shapes(f)
    }
}

/// Later rules win: a named colour over the one that suits a background, and so on.
fn write_colors(f: &mut Formatter<'_>, palette: &Palette) -> fmt::Result {
    const PLAIN: Style = Style::new();
    let (text, page) = (palette.text_color(PLAIN), palette.background);
    let named = || CLASS_COLORS.into_iter().zip(Color::NAMED).zip(palette.named);
    writeln!(f, ".stylish{{color:{text};background-color:{page}}}")?;
    writeln!(f, ".s-faint{{color:{}}}", palette.text_color(PLAIN.faint()))?;
    writeln!(f, ".s-on-text{{background-color:{}}}", palette.foreground)?;
    for ((name, color), fill) in named() {
        let ink = palette.text_color(PLAIN.bg(color));
        writeln!(f, ".s-on-{name}{{color:{ink};background-color:{fill}}}")?;
    }
    writeln!(f, ".s-page{{color:{page}}}")?;
    for ((name, color), given) in named() {
        let (ink, faint) =
            (palette.text_color(PLAIN.fg(color)), palette.text_color(PLAIN.fg(color).faint()));
        write!(f, ".s-{name}{{color:{ink}}}.s-{name}.s-faint{{color:{faint}}}")?;
        // What was changed to suit the page is put back on any other background.
        if ink != given {
            write!(f, ".s-{name}[class*=s-on-]{{color:{given}}}")?;
        }
        writeln!(f, ".s-line-{name}{{text-decoration-color:{ink}}}")?;
    }
    Ok(())
}

fn write_shapes(f: &mut Formatter<'_>) -> fmt::Result {
    f.write_str(".s-bold{font-weight:bolder}\n.s-hidden{color:transparent!important}\n")?;
    for (_, class, declarations) in EFFECTS {
        writeln!(f, ".s-{class}{{{declarations}}}")?;
    }
    // One property holds all the lines, so each combination needs a rule.
    for set in 1..1 << LINES.len() {
        let lines = || LINES.iter().enumerate().filter(|(index, _)| set >> index & 1 == 1);
        lines().try_for_each(|(_, (class, _))| write!(f, ".s-{class}"))?;
        f.write_str("{text-decoration-line:")?;
        lines().try_for_each(|(_, (_, line))| write!(f, " {line}"))?;
        f.write_str("}\n")?;
    }
    for (_, class, shape) in SHAPES {
        writeln!(f, ".s-{class}{{text-decoration-style:{shape}}}")?;
    }
    // WCAG asks that blinking stop within five seconds and stay under three flashes in one.
    f.write_str(
        "@keyframes s-blink{50%{opacity:0.2}}\n\
         @media (prefers-reduced-motion:no-preference){\
         .s-blink{animation:s-blink 1s step-end 5}\
         .s-rapid-blink{animation:s-blink 0.4s step-end 12}}\n",
    )
}
