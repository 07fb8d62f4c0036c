//! Board images at their pins, the serial protocol, and the tools that build them.

mod tools;
