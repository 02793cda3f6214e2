//! Reads logs as CI systems, containers and terminal recorders save them.
