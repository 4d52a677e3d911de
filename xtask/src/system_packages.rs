//! Debian packages, the only installs that need administrator rights.

use anyhow::{Result, bail};

use crate::process::{Run, announce, command};

pub fn available() -> bool {
    which::which("apt-get").is_ok()
}

/// Installs `packages`, or says how to when this user may not.
pub fn install(packages: &[&str]) -> Result<()> {
    let names = packages.join(" ");
    if !available() {
        bail!("install {names} with your system's package manager, then try again");
    }
    let script = format!(
        "apt-get update && DEBIAN_FRONTEND=noninteractive \
         apt-get install -y --no-install-recommends {names}"
    );
    let mut install = if command("id", &["-u"]).answer().as_deref() == Some("0") {
        command("sh", &["-c", &script])
    } else if command("sudo", &["-n", "true"]).answer().is_some() {
        command("sudo", &["sh", "-c", &script])
    } else {
        bail!(
            "installing {names} needs administrator rights. Run this, then try again:\n\n    \
             sudo sh -c '{script}'"
        );
    };
    announce(&format!("Installing {names}"));
    install.run()
}
