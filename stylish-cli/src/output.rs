//! Where the result goes. A file is written beside its final name and renamed at the end, so that
//! a failed run leaves an older one whole.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;
use tempfile::TempPath;

use crate::input::Input;
use crate::report::{Context, Error};

pub(crate) const STDOUT: &str = "standard output";

pub(crate) type Sink = BufWriter<Box<dyn Write>>;

pub(crate) struct Output {
    pub(crate) name: String,
    pub(crate) is_stdout: bool,
    /// Dropping this removes the file that was being written.
    draft: Option<(TempPath, PathBuf)>,
}

impl Output {
    /// Opens `path`, or standard output for `-`, unless that is one of `inputs`.
    pub(crate) fn open(path: &Path, inputs: &[Input<'_>]) -> Result<(Self, Sink), Error> {
        let is_dash = path == Path::new("-");
        let name = if is_dash { STDOUT.into() } else { path.display().to_string() };
        let existing = match fs::metadata(path) {
            _ if is_dash => Handle::stdout().ok(),
            Ok(metadata) if metadata.is_file() => Handle::from_path(path).ok(),
            _ => None,
        };
        if existing.as_ref().is_some_and(|file| inputs.iter().any(|input| input.is(file))) {
            return Err(Error::new(name, "the output is also an input; write to another file"));
        }

        let mut output = Self { name, is_stdout: false, draft: None };
        // `/dev/stdout` may lead to a file that the shell has opened, perhaps to append to it.
        let writer: Box<dyn Write> =
            if is_dash || (existing.is_some() && existing == Handle::stdout().ok()) {
                output.is_stdout = true;
                Box::new(io::stdout())
            } else {
                Box::new(output.create(path).about(path.display())?)
            };
        Ok((output, BufWriter::with_capacity(64 << 10, writer)))
    }

    fn create(&mut self, path: &Path) -> io::Result<File> {
        // Opening an existing file shows whether it may be written; it is not truncated.
        let (target, permissions) = match File::options().write(true).open(path) {
            Ok(file) if file.metadata()?.is_file() => {
                (path.canonicalize()?, Some(file.metadata()?.permissions()))
            }
            Ok(device) => return Ok(device),
            Err(error) if error.kind() == ErrorKind::NotFound => (std::path::absolute(path)?, None),
            Err(error) => return Err(error),
        };
        let folder = target.parent().unwrap_or(&target);
        fs::metadata(folder)?;
        let draft = tempfile::Builder::new()
            .prefix(".stylish-")
            .make_in(folder, |path| File::create_new(path))?;
        if let Some(permissions) = permissions {
            draft.as_file().set_permissions(permissions)?;
        }
        let (file, draft) = draft.into_parts();
        self.draft = Some((draft, target));
        Ok(file)
    }

    pub(crate) fn is_terminal(&self) -> bool {
        self.is_stdout && io::stdout().is_terminal()
    }

    /// Whether anything written can be seen before the end.
    pub(crate) fn is_stream(&self) -> bool {
        self.draft.is_none()
    }

    /// Makes sure that a signal that ends the process leaves no draft behind.
    pub(crate) fn remove_draft_on_signal(&self) -> io::Result<()> {
        #[cfg(unix)]
        if let Some((draft, _)) = &self.draft {
            let draft = draft.to_path_buf();
            crate::signals::handle(move |signal| {
                let _ = fs::remove_file(&draft);
                let _ = signal_hook::low_level::emulate_default_handler(signal);
            })?;
        }
        Ok(())
    }

    pub(crate) fn commit(self, mut sink: Sink) -> Result<(), Error> {
        sink.flush().about(&self.name)?;
        drop(sink);
        match self.draft {
            Some((draft, target)) => {
                draft.persist(target).map_err(|failed| failed.error).about(self.name)
            }
            None => Ok(()),
        }
    }
}
