//! The names of the formats.

use std::fmt;
use std::str::FromStr;

/// What wraps the terminal output in a log.
///
/// ```
/// use stylish_ci::Format;
///
/// assert_eq!("gitlab".parse(), Ok(Format::Gitlab));
/// assert_eq!(Format::Gitlab.to_string(), "gitlab");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Whichever of the others the log gives evidence of.
    #[default]
    Auto,
    /// Terminal output and nothing more.
    Raw,
    /// GitHub Actions, as downloaded or as `gh run view --log` prints it.
    Github,
    /// Azure Pipelines.
    Azure,
    /// GitLab CI.
    Gitlab,
    /// Buildkite.
    Buildkite,
    /// A Jenkins console log.
    Jenkins,
    /// Travis CI.
    Travis,
    /// Output with `##teamcity[…]` service messages.
    Teamcity,
    /// A recording by the `script` command.
    Script,
    /// An asciinema recording, of version 1, 2 or 3.
    Asciicast,
    /// The files of Docker's `json-file` logging driver.
    Docker,
    /// The container logs of Kubernetes, containerd and CRI-O.
    Cri,
    /// Lines behind the prefixes of compose, `docker logs -t`, kubectl or syslog.
    Prefixed,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::Auto,
        Self::Raw,
        Self::Github,
        Self::Azure,
        Self::Gitlab,
        Self::Buildkite,
        Self::Jenkins,
        Self::Travis,
        Self::Teamcity,
        Self::Script,
        Self::Asciicast,
        Self::Docker,
        Self::Cri,
        Self::Prefixed,
    ];

    /// The name in lower case, as `--format` takes it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Raw => "raw",
            Self::Github => "github",
            Self::Azure => "azure",
            Self::Gitlab => "gitlab",
            Self::Buildkite => "buildkite",
            Self::Jenkins => "jenkins",
            Self::Travis => "travis",
            Self::Teamcity => "teamcity",
            Self::Script => "script",
            Self::Asciicast => "asciicast",
            Self::Docker => "docker",
            Self::Cri => "cri",
            Self::Prefixed => "prefixed",
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Format {
    type Err = ParseFormatError;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let found = Self::ALL.iter().find(|format| format.name().eq_ignore_ascii_case(name));
        found.copied().ok_or(ParseFormatError)
    }
}

/// The error for a name that no [`Format`] has.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseFormatError;

impl fmt::Display for ParseFormatError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<&str> = Format::ALL.iter().map(|format| format.name()).collect();
        write!(f, "not a known format; they are {}", names.join(", "))
    }
}

impl std::error::Error for ParseFormatError {}
