//! Logs to read: files or standard input.

use std::fs::{self, File};
use std::io;
use std::path::Path;

use same_file::Handle;

use crate::feed::Feed;
use crate::file;
use crate::report::{Context, Error};

pub(crate) struct Input<'a> {
    /// `None` for standard input.
    path: Option<&'a Path>,
    pub(crate) name: String,
    /// `None` unless it is a regular file.
    pub(crate) size: Option<u64>,
}

impl<'a> Input<'a> {
    /// Checks what can be checked before any output is written.
    pub(crate) fn new(path: &'a Path) -> Result<Self, Error> {
        if path == Path::new("-") {
            return Ok(Self::stdin());
        }
        let name = path.display().to_string();
        let metadata = fs::metadata(path).about(&name)?;
        if metadata.is_dir() {
            return Err(Error::new(name, "this is a directory; name the logs in it instead"));
        }
        Ok(Self { path: Some(path), name, size: metadata.is_file().then_some(metadata.len()) })
    }

    pub(crate) fn stdin() -> Self {
        let size = Handle::stdin().ok().and_then(|stdin| file::size(stdin.as_file()));
        Self { path: None, name: "standard input".into(), size }
    }

    pub(crate) fn file_name(&self) -> Option<String> {
        Some(self.path?.file_name()?.to_string_lossy().into_owned())
    }

    /// Whether this is the regular file `other`, by whatever name.
    pub(crate) fn is(&self, other: &Handle) -> bool {
        self.size.is_some()
            && self
                .path
                .map_or_else(Handle::stdin, Handle::from_path)
                .is_ok_and(|this| this == *other)
    }

    /// The feed has ticks if the input may stall.
    pub(crate) fn open(&self) -> io::Result<Feed> {
        match (self.path.map(Path::to_owned), self.size) {
            (Some(path), Some(_)) => File::open(path).map(Feed::direct),
            (Some(path), None) => Feed::live(|| File::open(path)),
            (None, Some(_)) => Ok(Feed::direct(io::stdin())),
            (None, None) => Feed::live(|| Ok(io::stdin())),
        }
    }
}
