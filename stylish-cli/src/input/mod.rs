//! Logs to read: files or standard input, in the forms that people save them in.

mod sniff;
mod text;

use std::fs::{self, File};
use std::io;
use std::path::Path;

use same_file::Handle;
pub(crate) use text::Text;

use crate::feed::Feed;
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
        let path = (path != Path::new("-")).then_some(path);
        let name = path.map_or("standard input".into(), |path| path.display().to_string());
        let metadata = match path {
            Some(path) => Some(fs::metadata(path).about(&name)?),
            None => Handle::stdin().and_then(|stdin| stdin.as_file().metadata()).ok(),
        };
        if metadata.as_ref().is_some_and(|metadata| metadata.is_dir()) {
            return Err(Error::new(name, "this is a directory; name the logs in it instead"));
        }
        let size = metadata.filter(|metadata| metadata.is_file()).map(|metadata| metadata.len());
        Ok(Self { path, name, size })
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

    /// The feed has ticks if the input may stall and someone is `watching` the output.
    pub(crate) fn open(&self, watching: bool) -> io::Result<Feed> {
        let reader: Box<dyn io::Read + Send> = match self.path {
            Some(path) => Box::new(File::open(path)?),
            None => Box::new(io::stdin()),
        };
        if watching && self.size.is_none() { Feed::live(reader) } else { Ok(Feed::direct(reader)) }
    }
}
