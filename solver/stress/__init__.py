"""Will the plan hold? Works it many times under random delays, and plans for them."""
