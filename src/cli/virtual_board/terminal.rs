//! A pseudo-terminal that stands in for a board's serial port.

use std::io::{self, Write};
use std::os::fd::OwnedFd;
use std::thread::sleep;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, poll};
use rustix::fs::{Mode, OFlags};
use rustix::io::{Errno, FdFlags, fcntl_setfd, retry_on_intr};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{OptionalActions, tcgetattr, tcsetattr};

/// Time for a new reader to set the port up, which many programs end by discarding its input.
const READER_SET_UP: Duration = Duration::from_millis(200);

/// Writes wait while nobody reads the port, so a monitor that starts late still sees the whole recording.
pub struct Terminal {
    master: OwnedFd,
    pub path: String,
}

impl Terminal {
    pub fn open() -> io::Result<Self> {
        let master = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
        fcntl_setfd(&master, FdFlags::CLOEXEC)?;
        rustix::fs::fcntl_setfl(&master, OFlags::NONBLOCK)?;
        grantpt(&master)?;
        unlockpt(&master)?;
        let path = ptsname(&master, Vec::new())?.to_string_lossy().into_owned();
        // Raw for readers that set nothing up, such as `cat`. Closing it again makes the master report a hang-up.
        let port = rustix::fs::open(&path, OFlags::RDWR | OFlags::NOCTTY, Mode::empty())?;
        let mut modes = tcgetattr(&port)?;
        modes.make_raw();
        tcsetattr(&port, OptionalActions::Now, &modes)?;
        Ok(Self { master, path })
    }

    /// Waits until there is room to write or nobody has the port open, and tells which.
    fn has_reader(&self) -> io::Result<bool> {
        let mut master = [PollFd::new(&self.master, PollFlags::OUT)];
        retry_on_intr(|| poll(&mut master, None))?;
        Ok(!master[0].revents().contains(PollFlags::HUP))
    }
}

impl Write for Terminal {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        loop {
            if !self.has_reader()? {
                while !self.has_reader()? {
                    sleep(READER_SET_UP / 4);
                }
                sleep(READER_SET_UP);
            }
            match rustix::io::write(&self.master, bytes) {
                // The reader is slow, or has just left.
                Err(Errno::AGAIN | Errno::IO) => sleep(READER_SET_UP / 4),
                written => return Ok(written?),
            }
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
