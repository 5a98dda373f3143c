"""What each rake may do, and the resources that it takes."""
