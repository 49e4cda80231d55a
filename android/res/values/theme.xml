<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- The icon's ground, and the window's until the first frame. -->
    <color name="ground">#15171c</color>

    <style name="Game" parent="@android:style/Theme.DeviceDefault.NoActionBar">
        <item name="android:windowBackground">@color/ground</item>
        <item name="android:windowDrawsSystemBarBackgrounds">true</item>
        <item name="android:statusBarColor">@android:color/transparent</item>
        <item name="android:navigationBarColor">@android:color/transparent</item>
    </style>
</resources>
