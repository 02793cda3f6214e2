//! Tells files from pipes and devices.

use std::fs::File;

/// The size of `file`, unless it is a pipe or a device.
pub(crate) fn size(file: &File) -> Option<u64> {
    // On Windows, std calls everything a file that is not a directory or a link.
    #[cfg(windows)]
    winapi_util::file::typ(file).ok().filter(winapi_util::file::Type::is_disk)?;
    file.metadata().ok().filter(|metadata| metadata.is_file()).map(|metadata| metadata.len())
}
