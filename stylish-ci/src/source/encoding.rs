//! The names of character encodings.

use std::fmt;
use std::str::FromStr;

use oem_cp::code_table::DECODING_TABLE_CP_MAP;
use oem_cp::code_table_type::TableType;

/// The code pages of DOS and the Windows console that web browsers do not know.
const DOS: [&str; 16] = [
    "cp437", "cp720", "cp737", "cp775", "cp850", "cp852", "cp855", "cp857", "cp858", "cp860",
    "cp861", "cp862", "cp863", "cp864", "cp865", "cp869",
];

/// A character encoding, parsed from any name that web browsers know it by, or from the number of
/// its Windows code page.
///
/// ```
/// use stylish_ci::Encoding;
///
/// assert_eq!("cp1252".parse::<Encoding>()?.to_string(), "windows-1252");
/// assert_eq!("cp932".parse::<Encoding>()?.to_string(), "Shift_JIS");
/// assert_eq!("IBM437".parse::<Encoding>()?.to_string(), "cp437");
/// # Ok::<(), stylish_ci::ParseEncodingError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Encoding(pub(super) Kind);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    Web(&'static encoding_rs::Encoding),
    /// One of [`DOS`].
    Dos(&'static str),
}

/// The characters of the DOS code page of this name.
pub(super) fn dos_table(name: &str) -> Option<&'static TableType> {
    DECODING_TABLE_CP_MAP.get(&code_page(name)?)
}

/// The number in a name such as `cp850`, `ibm850` or `850`.
fn code_page(name: &str) -> Option<u16> {
    let starts = ["cp", "ibm", "ms", "oem", "windows", ""];
    starts.iter().find_map(|start| name.strip_prefix(start)?.parse().ok())
}

impl FromStr for Encoding {
    type Err = ParseEncodingError;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let find = |label: &str| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        let joined = name.replace(['-', '_'], "").to_ascii_lowercase();
        let number = code_page(&joined);
        let dos = DOS.into_iter().find(|dos| code_page(dos) == number).map(Kind::Dos);
        let web = find(name).or_else(|| find(&joined));
        let web = web.or_else(|| codepage::to_encoding_no_replacement(number?)).map(Kind::Web);
        dos.or(web).map(Self).ok_or(ParseEncodingError)
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self.0 {
            Kind::Web(encoding) => encoding.name(),
            Kind::Dos(name) => name,
        })
    }
}

/// The error for a name that no [`Encoding`] has.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseEncodingError;

impl fmt::Display for ParseEncodingError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            "not a known encoding; some are windows-1252, cp437, shift_jis, gbk, koi8-r and utf-16le",
        )
    }
}

impl std::error::Error for ParseEncodingError {}
