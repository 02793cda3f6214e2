use crate::color::Color;
use crate::grammar::{ParseStyleError, Problem, nearest};
use crate::sgr::apply;
use crate::style::Style;

/// In palette order.
const COLORS: [&str; 16] = [
    "black",
    "red",
    "green",
    "yellow",
    "blue",
    "magenta",
    "cyan",
    "white",
    "brightblack",
    "brightred",
    "brightgreen",
    "brightyellow",
    "brightblue",
    "brightmagenta",
    "brightcyan",
    "brightwhite",
];

/// Each attribute with the SGR codes that turn it on and off.
const ATTRIBUTES: [(&str, u8, u8); 7] = [
    ("bold", 1, 22),
    ("dim", 2, 22),
    ("italic", 3, 23),
    ("ul", 4, 24),
    ("blink", 5, 25),
    ("reverse", 7, 27),
    ("strike", 9, 29),
];

impl Style {
    /// Reads a colour setting of git, such as the value of `color.diff.old`.
    ///
    /// The first colour is the text's and the second the background's. A colour is a name such as
    /// `red` or `brightred`, `normal`, `default`, a number from -1 to 255, `#rgb` or `#rrggbb`. The
    /// attributes are `bold`, `dim`, `italic`, `ul`, `blink`, `reverse` and `strike`, each of which
    /// `no` or `no-` turns off wherever it stands. The result is the style that git would give to
    /// ordinary text, so `reset` changes nothing.
    ///
    /// ```
    /// use stylish::{Color, Style};
    ///
    /// let style = Style::parse_git("bold brightred blue")?;
    /// assert_eq!(style, Style::new().bold().fg(Color::BrightRed).bg(Color::Blue));
    /// assert_eq!(Style::parse_git("bold rde").unwrap_err().piece(), "rde");
    /// # Ok::<(), stylish::ParseStyleError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If git would refuse the value. The error names the word.
    pub fn parse_git(text: &str) -> Result<Self, ParseStyleError> {
        let words = text.split([' ', '\t', '\r', '\n']).filter(|word| !word.is_empty());
        let mut style = Self::new();
        let mut colors = [None; 2];
        for word in words.clone() {
            if let Some((on, _)) = codes(word) {
                apply(&mut style, &[on]);
            } else if code_for_off(word).is_none() && !word.eq_ignore_ascii_case("reset") {
                let color = color(word)?;
                let free = colors.iter_mut().find(|slot| slot.is_none());
                *free.ok_or_else(|| ParseStyleError::new(Problem::ThirdColor, word))? = Some(color);
            }
        }
        words.filter_map(code_for_off).for_each(|off| apply(&mut style, &[off]));
        Ok(style.fg(colors[0].into()).bg(colors[1].into()))
    }
}

fn codes(word: &str) -> Option<(u8, u8)> {
    ATTRIBUTES.iter().find(|entry| entry.0 == word).map(|&(_, on, off)| (on, off))
}

fn code_for_off(word: &str) -> Option<u8> {
    codes(word.strip_prefix("no-").or(word.strip_prefix("no"))?).map(|(_, off)| off)
}

fn color(word: &str) -> Result<Color, ParseStyleError> {
    let named = || {
        let unset = ["normal", "default"].map(|name| (name, Color::Default));
        COLORS.into_iter().zip(Color::NAMED).chain(unset)
    };
    if let Some((_, color)) = named().find(|(name, _)| name.eq_ignore_ascii_case(word)) {
        return Ok(color);
    }
    match word.parse::<i64>() {
        Ok(-1) => Ok(Color::Default),
        Ok(index @ 0..16) => Ok(Color::NAMED[index as usize]),
        Ok(index @ 16..256) => Ok(Color::Indexed(index as u8)),
        Ok(_) => Err(ParseStyleError::new(Problem::IndexOutOfRange, word)),
        Err(_) if word.starts_with('#') && word.trim() == word => word.parse(),
        Err(_) => {
            let attributes = ATTRIBUTES.iter().map(|entry| entry.0);
            let mut known = named().map(|(name, _)| name).chain(attributes).chain(["reset"]);
            Err(ParseStyleError::new(Problem::UnknownGitWord, word)
                .suggest(nearest(word, &mut known)))
        }
    }
}
