"""The Risk tab: will the plan hold under delays?"""
