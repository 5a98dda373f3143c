"""From a schedule to a plan with named tracks and locomotives."""
